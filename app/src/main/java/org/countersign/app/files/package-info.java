/** Files that come in and go out: our own formats, CSV and QR codes. */
@NullMarked
package org.countersign.app.files;

import org.jspecify.annotations.NullMarked;
