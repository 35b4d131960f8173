/** Solar's node API. */
@NullMarked
package org.countersign.app.online.solar;

import org.jspecify.annotations.NullMarked;
