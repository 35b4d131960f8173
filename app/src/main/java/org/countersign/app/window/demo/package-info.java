/** The drawn Ledger of the demo. */
@NullMarked
package org.countersign.app.window.demo;

import org.jspecify.annotations.NullMarked;
