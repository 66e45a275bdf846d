package org.hexmorph.search;

/**
 * How far a study has come.
 *
 * @param skipped points of a sweep whose values cannot go together
 * @param finished whether it has tried all that it can
 */
public record Progress(long runs, long skipped, Headway headway, boolean finished) {
  /**
   * What a study's history and its rule for stopping follow.
   *
   * @param name such as "the confirmed score"
   * @param text the value, as a line of progress shows it
   */
  public record Headway(String name, double value, String text) {}
}
