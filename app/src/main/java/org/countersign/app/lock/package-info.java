/** Keeps Countersign's processes out of each other's way, with files and no socket. */
@NullMarked
package org.countersign.app.lock;

import org.jspecify.annotations.NullMarked;
