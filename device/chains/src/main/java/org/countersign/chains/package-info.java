/** The contract that every chain fulfils, and the signing flow that they share. */
@NullMarked
package org.countersign.chains;

import org.jspecify.annotations.NullMarked;
