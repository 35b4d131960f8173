/** Finds transactions inside what they were passed on in. It knows no chain, and asks each what it recognises. */
@NullMarked
package org.countersign.chains.unwrap;

import org.jspecify.annotations.NullMarked;
