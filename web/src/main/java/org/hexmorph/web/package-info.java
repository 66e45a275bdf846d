/**
 * The engine as a page runs it. TeaVM compiles this package, and all that it reaches, to
 * WebAssembly.
 */
@NullMarked
package org.hexmorph.web;

import org.jspecify.annotations.NullMarked;
