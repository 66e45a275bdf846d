/**
 * A study in SQLite. It is the only package with SQL, and may touch the strategies' jobs and
 * checkpoints. Not API.
 */
@NullMarked
package org.hexmorph.search.internal.store;

import org.jspecify.annotations.NullMarked;
