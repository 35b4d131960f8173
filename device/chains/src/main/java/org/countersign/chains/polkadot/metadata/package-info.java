/** Runtime metadata, RFC-0078 proofs, and the decoding of payloads, extrinsics and events by their types. */
@NullMarked
package org.countersign.chains.polkadot.metadata;

import org.jspecify.annotations.NullMarked;
