/** What to ask a runtime through a node, and how to read its answers. Nothing here makes a connection. */
@NullMarked
package org.countersign.chains.polkadot.node;

import org.jspecify.annotations.NullMarked;
