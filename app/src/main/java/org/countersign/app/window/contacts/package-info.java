/** The address book. */
@NullMarked
package org.countersign.app.window.contacts;

import org.jspecify.annotations.NullMarked;
