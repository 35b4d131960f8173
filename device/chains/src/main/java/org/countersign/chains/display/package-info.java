/** How a Ledger's screen lays out a review, and what it thereby leaves unseen. Knows no chain. */
@NullMarked
package org.countersign.chains.display;

import org.jspecify.annotations.NullMarked;
