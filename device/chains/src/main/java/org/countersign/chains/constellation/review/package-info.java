/** What a Constellation transaction or message does, in words, and what the Ledger shows of it. */
@NullMarked
package org.countersign.chains.constellation.review;

import org.jspecify.annotations.NullMarked;
