/** Everything that was signed. */
@NullMarked
package org.countersign.app.window.history;

import org.jspecify.annotations.NullMarked;
