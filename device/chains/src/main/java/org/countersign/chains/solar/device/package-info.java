/** The Solar app's commands, and the requests that are sent with them. */
@NullMarked
package org.countersign.chains.solar.device;

import org.jspecify.annotations.NullMarked;
