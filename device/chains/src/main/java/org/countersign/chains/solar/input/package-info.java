/** Reading Solar input from elsewhere, and verifying what is signed. */
@NullMarked
package org.countersign.chains.solar.input;

import org.jspecify.annotations.NullMarked;
