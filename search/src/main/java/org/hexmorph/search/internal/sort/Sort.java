package org.hexmorph.search.internal.sort;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.hexmorph.engine.Experiment;
import org.hexmorph.engine.Limits;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Settings;
import org.hexmorph.search.ListedSet;
import org.hexmorph.search.Method;
import org.hexmorph.search.Plan;
import org.hexmorph.search.Progress;
import org.hexmorph.search.Result;
import org.hexmorph.search.Space;
import org.hexmorph.search.internal.draft.Draft;
import org.hexmorph.search.internal.draft.Offer;
import org.hexmorph.search.internal.draft.Statements;
import org.hexmorph.search.internal.objective.BuiltInObjective;
import org.hexmorph.search.internal.strategy.Strategy;
import org.hexmorph.search.internal.table.Rows;

/**
 * A sort of study: what it tries and refuses, how it chooses and ranks its sets, how far it has
 * come, and what it shows. {@link Sorts} lists them.
 */
public interface Sort {
  /**
   * What has been said of a study's sets.
   *
   * @param source the one study that they come from, if they do
   * @param hasPreset whether a preset fixes all that is not varied
   * @param beneath what the preset and the objective give a set
   */
  record Asked(
      Statements said,
      Offer terms,
      List<ListedSet> sets,
      Optional<Plan> source,
      BuiltInObjective objective,
      boolean hasPreset,
      UnaryOperator<Settings> beneath) {}

  /** The sets that a study may try, and those that it runs or starts from. */
  record Layout(Space space, List<ListedSet> sets) {}

  /**
   * How some sets are listed for people.
   *
   * @param figures a set's columns between its id and its measures
   * @param parameters those that follow the measures
   * @param remark what a reader must know of the figures, or nothing
   */
  record Table(
      Function<Result, Map<String, String>> figures, Set<Parameter> parameters, String remark) {}

  /** A picture that a report may have, or a warning that it may give. */
  enum Exhibit {
    LEADERS,
    KINDS,
    PHASES,
    MAP,
    FRONT,
    LADDER,
    FORMLESS_LEADERS,
    NOTHING_FOUND,
    UNBEATEN_START
  }

  /** Whether a plan is of this sort. */
  boolean carriesOut(Method method, boolean hasAims);

  /** Whether its sets may add terms to their formula. */
  default boolean takesTerms() {
    return false;
  }

  /** The command that makes such a study. */
  String command();

  /** The lowest layer of what is said of it. */
  default Draft usual() {
    return new Draft();
  }

  Layout lay(Asked asked);

  /** When it gives a run up, given when its objective would. */
  Limits limits(Limits ofObjective);

  /** The experiments that a set may go through, given the last. */
  default List<Experiment> stages(Experiment whole) {
    return List.of(whole);
  }

  /** Refuses a plan that it cannot carry out. */
  void check(Plan plan);

  /** Refuses a plan that would leave an empty study. */
  default void requireWork(Plan plan) {}

  /** What is allowed, but may not be what was meant. */
  default List<String> notices(Plan plan) {
    return List.of();
  }

  /** The keys by which a plan may extend a stored one. */
  default Set<String> grown(Plan stored, Plan asked) {
    return Set.of();
  }

  Strategy strategy(Plan plan);

  /** The indexes that its queries need, as SQL. */
  default List<String> indexes() {
    return List.of();
  }

  /** The ids of the first ranks. */
  List<Long> ranked(Rows rows, int limit);

  /** How many ranks stand for the whole study. */
  default int usualRanks() {
    return 10;
  }

  /** The kind that a result was held to, if its list had settled one. */
  default Optional<String> listedKind(Result result) {
    return Optional.empty();
  }

  /** The runs that finish it, were all its points valid. */
  default OptionalLong totalRuns(Plan plan) {
    return OptionalLong.empty();
  }

  /** Its headway, once there is any, given the highest score that its strategy has seen. */
  OptionalDouble headway(Rows rows, double seen);

  default Progress.Headway describe(double headway) {
    return new Progress.Headway("the confirmed score", headway, "best " + Cells.decimal(headway));
  }

  /** Reads the headway at which the user wants it to stop. */
  double stopAt(String typed);

  /** Reads the runs without headway after which it is to stop. */
  long patience(String typed);

  /** How far it has come, as the clause that ends a sitting. */
  default String standing(Progress progress) {
    return "";
  }

  /** The table of some sets, which may stand in the order of their ranks. */
  Table table(Plan plan, List<Result> listed, boolean byRank);

  Set<Exhibit> exhibits();
}
