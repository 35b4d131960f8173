/** What a call does to the accounts that it concerns. */
@NullMarked
package org.countersign.chains.polkadot.effects;

import org.jspecify.annotations.NullMarked;
