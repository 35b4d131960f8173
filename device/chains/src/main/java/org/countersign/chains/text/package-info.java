/** Text as people bring it, and as it is safe to show. */
@NullMarked
package org.countersign.chains.text;

import org.jspecify.annotations.NullMarked;
