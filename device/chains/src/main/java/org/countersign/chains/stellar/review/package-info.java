/** The rows of Countersign's own review. */
@NullMarked
package org.countersign.chains.stellar.review;

import org.jspecify.annotations.NullMarked;
