/** The demo device's Constellation app. */
@NullMarked
package org.countersign.simulator.constellation;

import org.jspecify.annotations.NullMarked;
