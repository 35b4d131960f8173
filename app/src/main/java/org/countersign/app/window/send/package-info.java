/** Composing a transaction. */
@NullMarked
package org.countersign.app.window.send;

import org.jspecify.annotations.NullMarked;
