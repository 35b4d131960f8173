/** Appearance, online mode, nodes and diagnostics. */
@NullMarked
package org.countersign.app.window.settings;

import org.jspecify.annotations.NullMarked;
