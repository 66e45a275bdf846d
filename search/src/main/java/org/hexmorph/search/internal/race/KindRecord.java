package org.hexmorph.search.internal.race;

import java.io.Serializable;
import org.hexmorph.search.Result;
import org.hexmorph.search.Summary;
import org.hexmorph.search.internal.kind.Stage;

/**
 * How far a set has come in a census, and how often it has shown its kind in whole runs. It is
 * listed by these seeds, and reported on later ones.
 *
 * @param stage that of its latest block
 * @param kind empty until its first whole runs have agreed on one
 * @param price the work that one run of it to the end is expected to take
 */
record KindRecord(int stage, String kind, int seeds, int misses, double price)
    implements Serializable {
  static final KindRecord NONE = new KindRecord(Stage.SECOND.ordinal(), "", 0, 0, 0);
  static final int MOST_REPORTS = 3;

  /**
   * The seeds that name a set, those without a miss that list it, and those that settle a doubt.
   */
  private static final int NAMING = 3;

  private static final int SURE = 10;
  private static final int SETTLED = 30;
  private static final int MISSES_IN_DOUBT = 2;
  private static final int MISSES_WHEN_SETTLED = 5;
  private static final int FIRST_REPORT = 10;

  /**
   * A listed set stays so with this share, so that hardly any is dropped for the luck of its
   * report.
   */
  private static final double STAYING_SHARE = 0.7;

  KindRecord after(Result result, double work) {
    Summary block = result.summary();
    if (result.stage() < Stage.WHOLE.ordinal()) {
      return new KindRecord(result.stage(), "", 0, 0, work);
    }
    return new KindRecord(
        result.stage(),
        hasKind() ? kind : block.kind().orElse(""),
        seeds + block.seeds(),
        misses + (int) Math.round(block.seeds() * (1 - block.success())),
        work);
  }

  boolean hasKind() {
    return !kind.isEmpty();
  }

  /** Whether seeds have been run against its kind. */
  boolean isTested() {
    return seeds > NAMING;
  }

  boolean isHopeless() {
    return misses > (seeds <= SURE ? MISSES_IN_DOUBT : MISSES_WHEN_SETTLED);
  }

  Block next(int reports) {
    int whole = Stage.WHOLE.ordinal();
    if (stage < whole) {
      return new Block(stage + 1 < whole ? 1 : NAMING, stage + 1, false);
    }
    if (reports > 0) {
      return new Block(FIRST_REPORT << reports, whole, seeds - misses >= STAYING_SHARE * seeds);
    }
    int needed = seeds < SURE || misses == 0 ? SURE : SETTLED;
    return seeds < needed
        ? new Block(needed - seeds, whole, false)
        : new Block(FIRST_REPORT, whole, true);
  }

  /** The whole runs that it takes, at best, until its next report is in. */
  int seedsToList(int reports) {
    return reports > 0
        ? next(reports).seeds()
        : Math.max(0, (misses == 0 ? SURE : SETTLED) - seeds) + FIRST_REPORT;
  }
}
