package org.hexmorph.app.sources;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.hexmorph.engine.Measure;
import org.hexmorph.engine.Parameter;
import org.hexmorph.search.Condition;
import org.hexmorph.search.Goal;
import org.hexmorph.search.internal.draft.PlanKeys;

/**
 * What a row of one of our own tables says beside its parameters.
 *
 * @param objective what its column of that name has, if that is a built-in one or the user's code
 * @param steps those of its runs, as they were printed
 * @param condition the shifts under which its figures were made, or nothing
 */
public record PrintedRow(String objective, Optional<String> steps, String condition) {
  private static final Pattern NAME = Pattern.compile("[A-Za-z]\\w*(?=[+-])");

  /** Whether a table with these columns holds our results, and so spells out every default. */
  public static boolean holdsResults(Predicate<String> hasColumn) {
    return hasColumn.test("fate") && hasColumn.test(Measure.TIME_STEP.label());
  }

  /** Reads a row's cells, which are given by the names of their columns. */
  public static PrintedRow of(
      Predicate<String> hasColumn, Function<String, Optional<String>> cell) {
    String objective =
        cell.apply("objective")
            .filter(name -> name.startsWith(PlanKeys.JAVA) || Goal.find(name).isPresent())
            .orElse("");
    if (objective.isEmpty() && !holdsResults(hasColumn)) {
      return new PrintedRow("", Optional.empty(), "");
    }
    // A single run may have been given up before its horizon, and has its condition's values
    // already.
    if (holdsResults(hasColumn) && !hasColumn.test("seeds")) {
      return new PrintedRow(objective, cell.apply(Measure.TIME_STEP.label()), "");
    }
    String shifts =
        cell.apply("condition")
            .filter(text -> holdsResults(hasColumn) || NAME.matcher(text).lookingAt())
            .map(Condition::shifts)
            .orElse("");
    // A set ignores the shift of another formula's parameter, so a slip must not pass for one.
    NAME.matcher(shifts)
        .results()
        .map(MatchResult::group)
        .filter(
            name ->
                Parameter.inFormula(name).group() == Parameter.Group.OWN && !hasColumn.test(name))
        .findFirst()
        .ifPresent(
            name -> {
              throw Parameter.unknown(name, List.of());
            });
    return new PrintedRow(objective, cell.apply("steps"), shifts);
  }
}
