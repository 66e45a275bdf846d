package org.hexmorph.engine;

/**
 * A component of 12 cells or more, followed from step to step by overlap. When one splits, the
 * largest part carries the line on and each other part starts a daughter line.
 *
 * @param id counts up from 1 within a run
 * @param parent the line that it split from, or 0
 * @param generation the number of splits between it and a line without a parent
 * @param born the step at which it appeared
 * @param area its cells now
 * @param individual whether it has 20 to 1,000 cells and has not fused in the last 30 steps
 */
public record Line(int id, int parent, int generation, int born, int area, boolean individual) {
  /** The steps without a fusion after which a line, or a division, counts as lasting. */
  public static final int LASTING_STEPS = 30;
}
