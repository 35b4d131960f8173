/** Hashes, encodings and curve checks that several chains share. */
@NullMarked
package org.countersign.chains.codec;

import org.jspecify.annotations.NullMarked;
