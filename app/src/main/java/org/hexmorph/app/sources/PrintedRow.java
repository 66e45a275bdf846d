package org.hexmorph.app.sources;

import java.util.Optional;
import java.util.function.Function;
import org.hexmorph.search.Condition;
import org.hexmorph.search.Goal;
import org.hexmorph.search.internal.draft.PlanKeys;

/**
 * What a row of one of our own tables says beside its parameters. Such a row declares itself by its
 * column {@code objective}, which names a built-in objective or the user's own code.
 *
 * @param steps those of its runs, as they were printed
 * @param condition the shifts under which its figures were made, or nothing
 */
public record PrintedRow(String objective, Optional<String> steps, String condition) {
  /** What any other row says. */
  public static final PrintedRow NONE = new PrintedRow("", Optional.empty(), "");

  /** Reads a row's cells, which are given by the names of their columns. */
  public static PrintedRow of(Function<String, Optional<String>> cell) {
    // A single run may have been given up before its horizon, and has its condition's values
    // already.
    boolean single = cell.apply("seeds").isEmpty();
    return cell.apply("objective")
        .filter(name -> name.startsWith(PlanKeys.JAVA) || Goal.find(name).isPresent())
        .map(
            name ->
                new PrintedRow(
                    name,
                    cell.apply("timeStep").filter(any -> single).or(() -> cell.apply("steps")),
                    cell.apply("condition")
                        .filter(any -> !single)
                        .map(Condition::shifts)
                        .orElse("")))
        .orElse(NONE);
  }

  public boolean isOurs() {
    return !objective.isEmpty();
  }
}
