/** The demo device. It speaks APDUs as the firmware does, and is the only code that holds a private key. */
@NullMarked
package org.countersign.simulator;

import org.jspecify.annotations.NullMarked;
