/** The one way in, for anything opened, dropped or pasted. */
@NullMarked
package org.countersign.app.window.open;

import org.jspecify.annotations.NullMarked;
