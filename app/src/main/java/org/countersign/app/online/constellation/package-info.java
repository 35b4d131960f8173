/** Constellation's nodes and block explorer, and those of its metagraphs. */
@NullMarked
package org.countersign.app.online.constellation;

import org.jspecify.annotations.NullMarked;
