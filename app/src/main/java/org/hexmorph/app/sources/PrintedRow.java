package org.hexmorph.app.sources;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.hexmorph.engine.Measure;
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
  /** Whether a table with these columns holds our results, and so spells out every default. */
  public static boolean holdsResults(Predicate<String> hasColumn) {
    return hasColumn.test("fate") && hasColumn.test(Measure.TIME_STEP.label());
  }

  /** Reads a row's cells, which are given by the names of their columns. */
  public static PrintedRow of(Function<String, Optional<String>> cell) {
    String objective =
        cell.apply("objective")
            .filter(name -> name.startsWith(PlanKeys.JAVA) || Goal.find(name).isPresent())
            .orElse("");
    Function<String, Optional<String>> result =
        name ->
            cell.apply(name).filter(any -> holdsResults(column -> cell.apply(column).isPresent()));
    // A single run may have been given up before its horizon, and has its condition's values
    // already.
    return result.apply("seeds").isEmpty()
        ? new PrintedRow(objective, result.apply(Measure.TIME_STEP.label()), "")
        : new PrintedRow(
            objective,
            result.apply("steps"),
            result.apply("condition").map(Condition::shifts).orElse(""));
  }
}
