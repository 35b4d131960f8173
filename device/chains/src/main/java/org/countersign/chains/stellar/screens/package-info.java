/** What the Ledger app will show, and the limits of its buffer and memory. */
@NullMarked
package org.countersign.chains.stellar.screens;

import org.jspecify.annotations.NullMarked;
