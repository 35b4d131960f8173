/** The Ledger app's commands, its keys, and the requests that it signs. */
@NullMarked
package org.countersign.chains.stellar.device;

import org.jspecify.annotations.NullMarked;
