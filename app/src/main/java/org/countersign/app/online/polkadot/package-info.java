/** Talking to the nodes of Polkadot and its relatives, over JSON-RPC. */
@NullMarked
package org.countersign.app.online.polkadot;

import org.jspecify.annotations.NullMarked;
