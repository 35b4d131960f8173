/** Forms that chains describe and front ends draw. Their words are in the bundle named after the chain. */
@NullMarked
package org.countersign.chains.form;

import org.jspecify.annotations.NullMarked;
