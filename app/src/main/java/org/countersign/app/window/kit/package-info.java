/** Controls and helpers that the pages are built from. */
@NullMarked
package org.countersign.app.window.kit;

import org.jspecify.annotations.NullMarked;
