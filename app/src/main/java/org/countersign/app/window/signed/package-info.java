/** Something signed: its verdict, and copying, saving or broadcasting it. */
@NullMarked
package org.countersign.app.window.signed;

import org.jspecify.annotations.NullMarked;
