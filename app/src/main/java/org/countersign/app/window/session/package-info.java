/** What the window's pages share: the device, the saved records, threads and navigation. It holds no controls. */
@NullMarked
package org.countersign.app.window.session;

import org.jspecify.annotations.NullMarked;
