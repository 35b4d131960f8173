/** The Constellation app's commands, and the requests that are sent with them. */
@NullMarked
package org.countersign.chains.constellation.device;

import org.jspecify.annotations.NullMarked;
