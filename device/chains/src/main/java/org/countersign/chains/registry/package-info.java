/** The one place that names every chain. */
@NullMarked
package org.countersign.chains.registry;

import org.jspecify.annotations.NullMarked;
