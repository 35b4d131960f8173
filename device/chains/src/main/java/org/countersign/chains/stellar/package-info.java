/** Stellar, as the rest of Countersign sees it. The sub-packages are its wiring. */
@NullMarked
package org.countersign.chains.stellar;

import org.jspecify.annotations.NullMarked;
