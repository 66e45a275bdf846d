/**
 * The baseline, whole-run benchmarks and the programs that judge them. Benchmarks of a module's
 * inner parts lie in that module's package, so that those parts need not be public.
 */
@NullMarked
package org.hexmorph.bench;

import org.jspecify.annotations.NullMarked;
