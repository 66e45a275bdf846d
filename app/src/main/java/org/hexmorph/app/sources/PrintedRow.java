package org.hexmorph.app.sources;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.hexmorph.app.files.Columns;
import org.hexmorph.engine.InputException;
import org.hexmorph.engine.Measure;
import org.hexmorph.engine.Parameter;
import org.hexmorph.search.Condition;
import org.hexmorph.search.internal.draft.Judged;

/**
 * What a row of one of our own tables says beside its parameters.
 *
 * @param steps those of its runs, as they were printed
 * @param condition the shifts under which its figures were made, or nothing
 * @param endedUncut whether its one run was given up in place of a halving
 */
public record PrintedRow(
    Judged judged, Optional<String> steps, Condition.Case condition, boolean endedUncut) {

  /** Whether a table with these columns holds our results, and so spells out every default. */
  public static boolean holdsResults(Predicate<String> hasColumn) {
    return hasColumn.test("fate") && hasColumn.test(Measure.TIME_STEP.label());
  }

  /** Reads a row's cells, which are given by the names of their columns. */
  public static PrintedRow of(
      Predicate<String> hasColumn,
      Function<String, Optional<String>> cell,
      Collection<Parameter> own) {
    Judged judged = cell.apply("objective").map(Judged::read).orElse(Judged.NEVER);
    if (!judged.isKnown() && !holdsResults(hasColumn)) {
      return new PrintedRow(judged, Optional.empty(), Condition.Case.NONE, /* endedUncut= */ false);
    }
    // A single run may have been given up before its horizon, and has its condition's values
    // already.
    if (holdsResults(hasColumn) && !hasColumn.test("seeds")) {
      return new PrintedRow(
          judged,
          cell.apply(Measure.TIME_STEP.label()),
          Condition.Case.NONE,
          Columns.endedUncut(cell, own));
    }
    String named = cell.apply("condition").orElse("");
    Optional<Condition.Case> condition = Condition.Case.parse(named, own);
    // That column may be a label of the user's, but a shift that cannot be read must not be lost.
    InputException.require(
        condition.isPresent() || !named.matches("(.* )?\\w+[+-][\\d.,]+( .*)?"),
        "condition is "
            + InputException.quote(named)
            + ", but must be as a study names it, such as latency=0.1 or w+0.001.");
    Condition.Case shifts = condition.orElse(Condition.Case.NONE).shifts();
    // A set ignores the shift of another formula's parameter, so a slip must not pass for one.
    for (Condition.Value shift : shifts.values()) {
      if (shift.parameter().group() == Parameter.Group.OWN
          && !hasColumn.test(shift.parameter().label())) {
        throw Parameter.unknown(shift.parameter().label(), List.of());
      }
    }
    return new PrintedRow(judged, cell.apply("steps"), shifts, /* endedUncut= */ false);
  }
}
