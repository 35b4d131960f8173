/** What the user reads before signing. */
@NullMarked
package org.countersign.chains.review;

import org.jspecify.annotations.NullMarked;
