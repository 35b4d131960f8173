/** Reads what people bring, and verifies what is signed. */
@NullMarked
package org.countersign.chains.stellar.input;

import org.jspecify.annotations.NullMarked;
