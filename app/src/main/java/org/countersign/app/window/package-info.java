/** The window. Each feature is a package with a view-model and a controller; its FXML and words are in ui-resources. */
@NullMarked
package org.countersign.app.window;

import org.jspecify.annotations.NullMarked;
