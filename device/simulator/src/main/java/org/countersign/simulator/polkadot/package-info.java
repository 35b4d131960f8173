/** The Polkadot and Polkadot Migration apps. They share no decoding with the host, so each checks the other. */
@NullMarked
package org.countersign.simulator.polkadot;

import org.jspecify.annotations.NullMarked;
