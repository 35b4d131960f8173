/** The command line. It never loads JavaFX. */
@NullMarked
package org.countersign.app.cli;

import org.jspecify.annotations.NullMarked;
