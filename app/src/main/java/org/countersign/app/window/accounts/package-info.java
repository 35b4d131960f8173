/** The list of accounts, the first-run guide, and adding accounts. */
@NullMarked
package org.countersign.app.window.accounts;

import org.jspecify.annotations.NullMarked;
