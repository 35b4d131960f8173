/** XDR, addresses, networks, and transactions as plain data. */
@NullMarked
package org.countersign.chains.stellar.codec;

import org.jspecify.annotations.NullMarked;
