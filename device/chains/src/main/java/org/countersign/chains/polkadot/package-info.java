/** Polkadot and its relatives: SCALE, runtime metadata, RFC-0078 proofs, reviews and the generic Ledger app. */
@NullMarked
package org.countersign.chains.polkadot;

import org.jspecify.annotations.NullMarked;
