/** Reading a request, and signing it. */
@NullMarked
package org.countersign.app.window.review;

import org.jspecify.annotations.NullMarked;
