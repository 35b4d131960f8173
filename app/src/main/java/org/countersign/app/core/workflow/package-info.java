/** The one way from a request to a signature and on to a node, for the window and the command line alike. */
@NullMarked
package org.countersign.app.core.workflow;

import org.jspecify.annotations.NullMarked;
