/** The forms that build Constellation transactions. */
@NullMarked
package org.countersign.chains.constellation.compose;

import org.jspecify.annotations.NullMarked;
