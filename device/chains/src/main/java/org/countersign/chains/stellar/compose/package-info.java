/** Builds transactions from forms and payment links, and combines signed copies. */
@NullMarked
package org.countersign.chains.stellar.compose;

import org.jspecify.annotations.NullMarked;
