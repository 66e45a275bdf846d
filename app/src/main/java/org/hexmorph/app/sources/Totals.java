package org.hexmorph.app.sources;

import com.google.common.primitives.Doubles;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.hexmorph.engine.Parameter;
import org.jspecify.annotations.Nullable;

/** Tells a spreadsheet's row of totals from a set, by its word and its sums together. */
final class Totals {
  private static final Pattern WORD =
      Pattern.compile(
          "(?i)(grand |sub)?(totals?|sums?)|total[e ].*|totaal|somme|suma|soma|summe|(gesamt)?ergebnis|gesamt");

  /** A spreadsheet may show fewer digits than it adds. */
  private static final double ROUNDING = 0.004;

  private final Map<Integer, Double> sums = new HashMap<>();

  /** Goes by the columns of these parameters. */
  Totals(Map<Parameter, Integer> columns) {
    columns.forEach(
        (parameter, column) -> {
          if (parameter.kind() != Parameter.Kind.SWITCH) {
            sums.put(column, 0.0);
          }
        });
  }

  /** Takes in every row in turn, and says whether it adds up those above it. */
  boolean isTotal(List<@Nullable String> row) {
    Map<Integer, Double> numbers = new HashMap<>();
    for (int column : sums.keySet()) {
      Optional.ofNullable(row.get(column))
          .map(cell -> Doubles.tryParse(cell.replace(',', '.')))
          .ifPresent(number -> numbers.put(column, number));
    }
    if (row.stream().anyMatch(cell -> cell != null && WORD.matcher(cell).matches())
        && !numbers.isEmpty()
        && numbers.entrySet().stream().allMatch(cell -> isSum(cell.getKey(), cell.getValue()))) {
      return true;
    }
    numbers.forEach((column, number) -> sums.merge(column, number, Double::sum));
    return false;
  }

  private boolean isSum(int column, double number) {
    return Math.abs(number - sums.getOrDefault(column, 0.0)) <= ROUNDING * Math.abs(number);
  }
}
