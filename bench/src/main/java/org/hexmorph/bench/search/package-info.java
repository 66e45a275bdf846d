/** Benchmarks of searching: its quality, its overhead and its store. */
@NullMarked
package org.hexmorph.bench.search;

import org.jspecify.annotations.NullMarked;
