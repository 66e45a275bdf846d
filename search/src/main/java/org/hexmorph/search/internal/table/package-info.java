/** The table of results in SQLite, and how its rows are ranked. */
@NullMarked
package org.hexmorph.search.internal.table;

import org.jspecify.annotations.NullMarked;
