/** The question of how this computer is used. */
@NullMarked
package org.countersign.app.window.role;

import org.jspecify.annotations.NullMarked;
