/** The preview of imported accounts and contacts. */
@NullMarked
package org.countersign.app.window.imports;

import org.jspecify.annotations.NullMarked;
