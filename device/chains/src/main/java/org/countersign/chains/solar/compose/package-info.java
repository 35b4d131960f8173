/** The forms that build Solar transactions. */
@NullMarked
package org.countersign.chains.solar.compose;

import org.jspecify.annotations.NullMarked;
