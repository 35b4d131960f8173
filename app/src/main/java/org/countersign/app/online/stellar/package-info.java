/** Stellar's Horizon servers. */
@NullMarked
package org.countersign.app.online.stellar;

import org.jspecify.annotations.NullMarked;
