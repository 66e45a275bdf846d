package org.hexmorph.app.sources;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Strings;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import com.google.common.primitives.Longs;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.hexmorph.app.files.ResultColumns;
import org.hexmorph.app.files.TextFile;
import org.hexmorph.engine.Decimals;
import org.hexmorph.engine.InputException;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Parameters;
import org.hexmorph.engine.Trial;
import org.hexmorph.engine.internal.text.Spelling;
import org.hexmorph.search.internal.space.CsvText;
import org.jspecify.annotations.Nullable;

/** Reads a table with a row for each parameter set, as we, spreadsheets and optimisers write it. */
final class SetsFile {
  private static final ImmutableMap<String, Parameter> PARAMETERS =
      Maps.uniqueIndex(List.of(Parameter.values()), p -> CsvTable.key(p.label()));

  /** Where Optuna, Ray, scikit-learn and their like keep a trial's parameters. */
  private static final String HOLDERS = "(params?|parameters|config|hyperparameters)";

  private static final Pattern HELD = Pattern.compile("^" + HOLDERS + "[._/]");

  /** How pandas, R, Julia and spreadsheets write that there is no value. */
  private static final Pattern MISSING = Pattern.compile("(?i)|<?NA>?|#?N/A|NaN|None|null|missing");

  /** Of our own columns, these say which set a row is. The rest were measured, and are dropped. */
  private static final Set<String> IDENTIFYING = Set.of("id", "rank", "source");

  private static final int NAMES_IN_NOTICE = 8;

  private final Path path;
  private final NamedRows table;
  private final Map<Parameter, Integer> parameters = new EnumMap<>(Parameter.class);
  private final Map<Integer, String> labels = new LinkedHashMap<>();
  private final int seedColumn;
  private final int stepsColumn;
  private int rows;
  private boolean sawComma;
  private boolean sawThousands;

  private SetsFile(Path path, NamedRows table) {
    this.path = path;
    this.table = table;
    List<String> names = table.names();
    List<String> keys = names.stream().map(SetsFile::bare).toList();
    boolean printedByUs = keys.containsAll(List.of("score", "success", "cutrows"));
    seedColumn = keys.indexOf("seed");
    // A single run may have been given up, and then its last step is the one to replay to.
    stepsColumn = printedByUs ? keys.indexOf(keys.contains("seeds") ? "steps" : "timestep") : -1;
    for (int i = 0; i < keys.size(); i++) {
      String key = keys.get(i);
      Parameter parameter = PARAMETERS.get(key);
      if (parameter != null && parameters.put(parameter, i) != null) {
        throw new InputException(
            "%s names %s twice, as %s and %s; keep one."
                .formatted(
                    path,
                    parameter.label(),
                    InputException.quote(names.get(keys.indexOf(key))),
                    InputException.quote(names.get(i))));
      }
      if (parameter == null
          && !key.isEmpty()
          && !(printedByUs && ResultColumns.isOurs(key) && !IDENTIFYING.contains(key))) {
        labels.put(i, ResultColumns.freeLabel(CsvText.unguarded(names.get(i)), labels.values()));
      }
    }
  }

  static void read(
      Path path, NamedRows table, Consumer<GivenSet> action, Consumer<String> notices) {
    SetsFile file = new SetsFile(path, table);
    if (file.parameters.isEmpty() && !table.names().isEmpty()) {
      throw new InputException(
          path
              + " has no key that names a parameter, such as w; it has "
              + file.listOfLabels()
              + ".");
    }
    file.refuseRowNumbersAsX();
    if (file.labels.keySet().stream()
        .anyMatch(column -> !file.isComplete() || file.nearMiss(column).isPresent())) {
      notices.accept(path + ": these columns are no parameters: " + file.listOfLabels() + ".");
    }
    table.forEachRow(values -> action.accept(file.row(values)));
  }

  static Optional<Parameter> parameterOf(String name) {
    return Optional.ofNullable(PARAMETERS.get(bare(name)));
  }

  static boolean holdsParameters(String name) {
    return CsvTable.key(name).matches(HOLDERS);
  }

  private static String bare(String name) {
    return HELD.matcher(CsvTable.key(name)).replaceFirst("");
  }

  /** Whether it spells out every parameter, as the tables of any release do. */
  private boolean isComplete() {
    return parameters.size() > Parameter.CUT_ROWS.ordinal();
  }

  private String listOfLabels() {
    return labels.keySet().stream()
            .sorted(Comparator.comparing(column -> nearMiss(column).isEmpty()))
            .limit(NAMES_IN_NOTICE)
            .map(
                column ->
                    InputException.quote(table.names().get(column))
                        + nearMiss(column).map(near -> " (did you mean " + near + "?)").orElse(""))
            .collect(joining(", "))
        + (labels.size() > NAMES_IN_NOTICE
            ? " and " + (labels.size() - NAMES_IN_NOTICE) + " more"
            : "");
  }

  /** Any single letter is one slip away from several parameters, so it is near to none. */
  private Optional<String> nearMiss(int column) {
    String key = bare(table.names().get(column));
    return key.length() < 2 || ResultColumns.isOurs(key)
        ? Optional.empty()
        : Spelling.nearest(
            key,
            PARAMETERS.values().stream()
                .filter(p -> !parameters.containsKey(p))
                .map(Parameter::label)
                .toList());
  }

  /** R gives the name X to the nameless column of row numbers that it, or pandas, wrote before. */
  private void refuseRowNumbersAsX() {
    int column = table.names().indexOf("X");
    if (column < 0
        || isComplete()
        || !table.names().subList(0, column).stream().allMatch(name -> name.matches("|X\\.\\d+"))) {
      return;
    }
    Set<Long> starts = new HashSet<>();
    AtomicLong place = new AtomicLong();
    table.forEachRow(
        values -> {
          Long number = Longs.tryParse(Strings.nullToEmpty(values.get(column)));
          starts.add(
              number == null ? -1 : Math.max(-1, Math.min(2, number - place.getAndIncrement())));
        });
    if ((starts.equals(Set.of(0L)) || starts.equals(Set.of(1L)))
        && (place.get() > 1 || column > 0)) {
      throw new InputException(
          path
              + " is ambiguous, as its column X counts the rows, like R's row numbers; delete it, or name it params_X if it is the parameter.");
    }
  }

  private GivenSet row(List<@Nullable String> values) {
    Map<Parameter, Double> given = new EnumMap<>(Parameter.class);
    Integer layers = parameters.get(Parameter.LAYERS);
    boolean layered =
        layers != null && TextFile.tidy(Strings.nullToEmpty(values.get(layers))).startsWith("2");
    parameters.forEach(
        (parameter, column) -> {
          boolean optional =
              ResultColumns.isOptional(parameter) || (parameter.needsCore() && !layered);
          String typed = values.get(column);
          String text = TextFile.tidy(Strings.nullToEmpty(typed));
          // An empty cell is how "none" is printed, but elsewhere a value has been lost.
          if (typed != null && !(optional && MISSING.matcher(text).matches())) {
            given.put(
                parameter,
                parameter.parse(parameter.kind() == Parameter.Kind.REAL ? real(text) : text));
          }
        });
    Map<String, String> own = new LinkedHashMap<>();
    labels.forEach(
        (column, label) ->
            own.put(label, CsvText.unguarded(Strings.nullToEmpty(values.get(column)))));
    Parameters set = Parameters.of(given);
    return new GivenSet(
        path + "@" + ++rows,
        set,
        own,
        value(values, seedColumn).orElse(null),
        value(values, stepsColumn)
            .map(steps -> (int) Decimals.whole("steps", steps, 1, Trial.MAX_STEPS))
            .orElse(null),
        null,
        null,
        (isComplete() ? set.changes() : given).keySet());
  }

  private static Optional<String> value(List<@Nullable String> values, int column) {
    return Optional.ofNullable(column < 0 ? null : values.get(column))
        .filter(text -> !MISSING.matcher(text).matches());
  }

  /** A spreadsheet that expects decimal commas reads 1.2483 as 12483, and saves it as 12.483. */
  private String real(String text) {
    sawComma |= text.matches("-?\\d+,\\d+");
    sawThousands |= text.matches("-?[1-9]\\d{0,2}\\.\\d{3}");
    if (table.hasDecimalCommas() && sawComma && sawThousands) {
      throw new InputException(
          "decimal commas and points are mixed, so a spreadsheet may have changed some numbers; import the original with the point as its decimal mark.");
    }
    return (table.hasDecimalCommas()
                || text.matches("-?\\d+,(\\d{1,2}|\\d{4,})")
                || text.startsWith("0,"))
            && text.matches("-?\\d+,\\d+")
        ? text.replace(',', '.')
        : text;
  }
}
