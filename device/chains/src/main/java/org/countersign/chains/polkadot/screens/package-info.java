/** What the Ledger will show of a transaction, and how much it can show. */
@NullMarked
package org.countersign.chains.polkadot.screens;

import org.jspecify.annotations.NullMarked;
