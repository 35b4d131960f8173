/** SCALE, addresses, networks and decoded values: all that needs no runtime metadata. */
@NullMarked
package org.countersign.chains.polkadot.codec;

import org.jspecify.annotations.NullMarked;
