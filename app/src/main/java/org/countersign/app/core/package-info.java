/** What the window and the command line share. */
@NullMarked
package org.countersign.app.core;

import org.jspecify.annotations.NullMarked;
