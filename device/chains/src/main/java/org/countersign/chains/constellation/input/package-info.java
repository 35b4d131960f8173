/** Reading Constellation input from elsewhere, and verifying what is signed. */
@NullMarked
package org.countersign.chains.constellation.input;

import org.jspecify.annotations.NullMarked;
