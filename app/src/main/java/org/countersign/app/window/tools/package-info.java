/** A chain's tools. */
@NullMarked
package org.countersign.app.window.tools;

import org.jspecify.annotations.NullMarked;
