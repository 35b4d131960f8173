/** The forms that make transactions, and the tools that add networks and metadata. */
@NullMarked
package org.countersign.chains.polkadot.compose;

import org.jspecify.annotations.NullMarked;
