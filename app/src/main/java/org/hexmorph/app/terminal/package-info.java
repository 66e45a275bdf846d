/**
 * What a command says while it works: tables, progress and signals. It touches no other package
 * here. Not API.
 */
@NullMarked
package org.hexmorph.app.terminal;

import org.jspecify.annotations.NullMarked;
