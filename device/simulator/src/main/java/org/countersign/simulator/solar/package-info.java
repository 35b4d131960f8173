/** The demo device's Solar app. It shares no parser with the host, so that each checks the other. */
@NullMarked
package org.countersign.simulator.solar;

import org.jspecify.annotations.NullMarked;
