/** Stellar: XDR, links, reviews, and the Ledger app's commands and screens. */
@NullMarked
package org.countersign.chains.stellar;

import org.jspecify.annotations.NullMarked;
