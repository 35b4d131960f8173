/** Polkadot and its relatives. Only this package is for use from outside; its sub-packages are wiring. */
@NullMarked
package org.countersign.chains.polkadot;

import org.jspecify.annotations.NullMarked;
