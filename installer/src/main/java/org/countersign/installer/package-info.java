/** Builds the native packages for the system that it runs on. */
@NullMarked
package org.countersign.installer;

import org.jspecify.annotations.NullMarked;
