/** The demo device's Stellar app. */
@NullMarked
package org.countersign.simulator.stellar;

import org.jspecify.annotations.NullMarked;
