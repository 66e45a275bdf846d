package org.hexmorph.search.internal.sort;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.hexmorph.engine.Experiment;
import org.hexmorph.engine.InputException.StudyKey;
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
   * @param inherited the {@linkplain #bequest bequest} of the one study that they come from
   * @param hasPreset whether a preset fixes all that is not varied
   * @param beneath what the preset and the objective give a set
   */
  record Asked(
      Statements said,
      Offer terms,
      List<ListedSet> sets,
      Optional<Space> inherited,
      BuiltInObjective objective,
      boolean hasPreset,
      UnaryOperator<Settings> beneath) {}

  /** The sets that a study may try, and those that it runs or starts from. */
  record Layout(Space space, List<ListedSet> listed, List<Settings> starts) {}

  /**
   * How some sets are listed for people.
   *
   * @param figures a set's columns between its id and its measures
   * @param parameters those that follow the measures
   * @param remark what a reader must know of the figures, or nothing
   */
  record Table(
      Function<Result, Map<String, String>> figures, Set<Parameter> parameters, String remark) {}

  /** What tells the sorts apart. */
  record Choice(Method method, boolean hasAims, boolean hasTerms) {
    boolean isPlain(Method... methods) {
      return !hasAims && !hasTerms && List.of(methods).contains(method);
    }
  }

  /** How a report shows the ranks: by their scores, or as the kinds of a bestiary. */
  enum Cards {
    LEADERS,
    KINDS
  }

  /** The pictures of a whole study that a report can draw. */
  enum Diagram {
    PHASE("Phase diagram"),
    MAP("Map of forms"),
    FRONT("The front"),
    LADDER("The ladder of terms");

    public final String title;

    Diagram(String title) {
      this.title = title;
    }

    /** That of its files. */
    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * What is shown of a study.
   *
   * @param hasBest whether rank 1 is better than the others, and not just the first of a list
   */
  record Pictures(Cards cards, Optional<Diagram> diagram, boolean hasBest) {
    static Pictures ofLeaders(Diagram diagram) {
      return new Pictures(Cards.LEADERS, Optional.of(diagram), true);
    }
  }

  /** Whether a plan is of this sort. */
  boolean carriesOut(Choice choice);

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
  default Set<StudyKey> grown(Plan stored, Plan asked) {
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

  /** Further columns of a listed set, by their names. Each is a text, a truth or a p value. */
  default Function<Result, Map<String, Object>> verdicts(Rows rows) {
    return result -> Map.of();
  }

  /** What the study has come to, in words, if its table does not say all. */
  default Optional<String> finding(Rows rows) {
    return Optional.empty();
  }

  /** What a user should be told about its leaders, of which there is at least one. */
  default List<String> warnings(Rows rows, List<Result> leaders) {
    return List.of();
  }

  Pictures pictures(Plan plan);

  /** How far the confirmed score of its first rank can be trusted, as a sentence. */
  String assurance();

  /** The steps of its headway that are worth a chart. */
  SortedMap<Long, Double> climb(SortedMap<Long, Double> history);

  /**
   * Why its results cannot tell the effects of its parameters apart, as a clause, if they cannot.
   */
  Optional<String> confounding(Plan plan);

  /** The best set for each number of terms, if it has searched for those. */
  default List<Result> rungs(Rows rows) {
    return List.of();
  }

  /** The ranges and terms that a search which starts from its sets goes on with. */
  Optional<Space> bequest(Plan plan);
}
