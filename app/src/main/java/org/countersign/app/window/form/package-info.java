/** Draws the fields that a chain describes. */
@NullMarked
package org.countersign.app.window.form;

import org.jspecify.annotations.NullMarked;
