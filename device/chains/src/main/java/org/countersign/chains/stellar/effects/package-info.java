/** What operations and contract calls mean, in words. */
@NullMarked
package org.countersign.chains.stellar.effects;

import org.jspecify.annotations.NullMarked;
