/** The entry point. */
@NullMarked
package org.countersign.app;

import org.jspecify.annotations.NullMarked;
