/** What a Solar transaction or message does, in words, and what the Ledger shows of it. */
@NullMarked
package org.countersign.chains.solar.review;

import org.jspecify.annotations.NullMarked;
