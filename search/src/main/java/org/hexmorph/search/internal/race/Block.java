package org.hexmorph.search.internal.race;

import java.io.Serializable;

/**
 * Some fresh seeds for one set.
 *
 * @param stage the experiment that they are run in
 * @param confirms whether they are reported, and so play no part in choosing or ranking the set
 */
public record Block(int seeds, int stage, boolean confirms) implements Serializable {}
