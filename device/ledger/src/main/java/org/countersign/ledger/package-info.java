/** Talking to a Ledger: commands, transports and the service that owns the device. Knows no chain. */
@NullMarked
package org.countersign.ledger;

import org.jspecify.annotations.NullMarked;
