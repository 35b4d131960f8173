/** The rows of a review, and its warnings about the transaction as a whole. */
@NullMarked
package org.countersign.chains.polkadot.review;

import org.jspecify.annotations.NullMarked;
