/** The bar that says what the Ledger is doing and what to do next. */
@NullMarked
package org.countersign.app.window.status;

import org.jspecify.annotations.NullMarked;
