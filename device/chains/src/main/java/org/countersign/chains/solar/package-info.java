/** Solar (SXP). */
@NullMarked
package org.countersign.chains.solar;

import org.jspecify.annotations.NullMarked;
