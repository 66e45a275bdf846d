package org.hexmorph.search;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.hexmorph.engine.Experiment;
import org.hexmorph.search.internal.store.Rows;
import org.hexmorph.search.internal.strategy.Strategy;

/**
 * A sort of study: how it chooses its sets, ranks them, and tells how far it has come. {@link
 * Method} lists them. It is for hexmorph's own use, and is not API.
 */
public interface Sort {
  /** The command that makes such a study. */
  default String command() {
    return "search";
  }

  Strategy strategy(Plan plan);

  /** The ids of the first ranks. */
  List<Long> ranked(Rows rows, int limit);

  /** How many ranks stand for the whole study. */
  default int usualRanks() {
    return 10;
  }

  /** What its history and its rule for stopping follow, once there is any. */
  OptionalDouble headway(Rows rows, Progress progress);

  /** What that is, in words. */
  default String headwayName() {
    return "the confirmed score";
  }

  /** A value of it, for a line of progress. */
  default String describe(double headway) {
    return String.format(Locale.ROOT, "best %.3f", headway);
  }

  /** Whether it visits every point once and ends, and has no use for their scores meanwhile. */
  default boolean isExhaustive() {
    return false;
  }

  /**
   * Whether it gives up bodies that outgrow the objective's limits, and has no wish to show them.
   */
  default boolean givesUp() {
    return true;
  }

  /** The one objective that it takes, if it has its own. */
  default Optional<Goal> ownGoal() {
    return Optional.empty();
  }

  /** The experiment of a stage, counted from 0, given that of the last. */
  default Experiment atStage(Experiment whole, int stage) {
    return whole;
  }

  /** The stage of a row that does not say, by its set's earlier runs and its own seeds. */
  default int stageOf(int earlierRuns, int seeds) {
    return 0;
  }

  /** Whether a result deserves a row. */
  default boolean keeps(Result result) {
    return true;
  }
}
