/** Readers of unsigned transactions, and verifiers of signed ones. */
@NullMarked
package org.countersign.chains.polkadot.input;

import org.jspecify.annotations.NullMarked;
