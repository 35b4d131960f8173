/** One account: its address, verifying it on the Ledger, and its balance. */
@NullMarked
package org.countersign.app.window.receive;

import org.jspecify.annotations.NullMarked;
