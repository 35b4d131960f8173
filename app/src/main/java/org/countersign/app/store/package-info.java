/** Accounts, contacts, history and settings, in one SQLite file. It holds no secret. */
@NullMarked
package org.countersign.app.store;

import org.jspecify.annotations.NullMarked;
