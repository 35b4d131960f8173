/** What signing a free-form message does, on any chain. */
@NullMarked
package org.countersign.chains.message;

import org.jspecify.annotations.NullMarked;
