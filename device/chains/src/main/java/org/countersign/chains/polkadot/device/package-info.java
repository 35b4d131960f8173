/** The Polkadot app's commands and keys, and the requests that it signs. */
@NullMarked
package org.countersign.chains.polkadot.device;

import org.jspecify.annotations.NullMarked;
