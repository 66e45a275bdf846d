package org.hexmorph.search;

/**
 * How far a study has come.
 *
 * @param skipped points of a sweep whose values cannot go together
 * @param best the highest confirmed score, or the number of kinds in a census
 * @param finished whether a sweep has visited all its points
 */
public record Progress(long runs, long skipped, double best, boolean finished) {}
