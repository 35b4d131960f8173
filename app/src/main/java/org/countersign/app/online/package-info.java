/** The only code that talks to nodes. Nothing here runs unless the user has gone online. */
@NullMarked
package org.countersign.app.online;

import org.jspecify.annotations.NullMarked;
