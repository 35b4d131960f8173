/** What operations and contract calls do, as effects, with the warnings about their meaning. */
@NullMarked
package org.countersign.chains.stellar.effects;

import org.jspecify.annotations.NullMarked;
