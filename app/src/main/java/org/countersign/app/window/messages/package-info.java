/** Signing and verifying messages. */
@NullMarked
package org.countersign.app.window.messages;

import org.jspecify.annotations.NullMarked;
