/** Constellation: transfers of DAG and metagraph tokens, and messages, for an app that checks nothing itself. */
@NullMarked
package org.countersign.chains.constellation;

import org.jspecify.annotations.NullMarked;
