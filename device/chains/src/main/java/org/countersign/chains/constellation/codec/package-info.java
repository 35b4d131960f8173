/** Constellation's addresses and formats, and the limits of its nodes and its app. */
@NullMarked
package org.countersign.chains.constellation.codec;

import org.jspecify.annotations.NullMarked;
