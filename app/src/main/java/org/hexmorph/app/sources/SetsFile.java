package org.hexmorph.app.sources;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.google.common.base.CharMatcher;
import com.google.common.base.Strings;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import com.google.common.primitives.Longs;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.hexmorph.app.files.Columns;
import org.hexmorph.app.files.Drawn;
import org.hexmorph.app.files.TextFile;
import org.hexmorph.engine.Body;
import org.hexmorph.engine.Decimals;
import org.hexmorph.engine.Experiment;
import org.hexmorph.engine.InputException;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Parameters;
import org.hexmorph.engine.Settings;
import org.hexmorph.engine.internal.text.Spelling;
import org.hexmorph.search.internal.files.CsvText;
import org.jspecify.annotations.Nullable;

/** Reads a table with a row for each parameter set, as we, spreadsheets and optimisers write it. */
final class SetsFile {
  private static final ImmutableMap<String, Parameter> PARAMETERS =
      Maps.uniqueIndex(Parameter.declared(), p -> CsvTable.key(p.label()));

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
  private final Map<Parameter, Integer> parameters = new TreeMap<>();
  private final Map<Integer, String> labels = new LinkedHashMap<>();
  private final int seedColumn;
  private final int stepsColumn;
  private final int objectiveColumn;
  private final Map<Drawn, Integer> drawnColumns = new EnumMap<>(Drawn.class);

  /** The columns that a row's formula may take for its own parameters. */
  private final Map<Parameter, Integer> ownColumns = new TreeMap<>();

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
    objectiveColumn =
        keys.containsAll(List.of("cutrows", "halveangle")) ? keys.indexOf("objective") : -1;
    Arrays.stream(Drawn.values())
        .filter(drawn -> printedByUs && keys.contains(drawn.word))
        .forEach(drawn -> drawnColumns.put(drawn, keys.indexOf(drawn.word)));
    Set<String> own = ownNames(keys.indexOf("formula"));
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
      if (own.contains(key)) {
        ownColumns.put(Parameter.named(key), i);
      } else if (parameter == null
          && i != objectiveColumn
          && !key.isEmpty()
          && !(printedByUs && Columns.isOurs(key) && !IDENTIFYING.contains(key))) {
        labels.put(i, Columns.freeLabel(CsvText.unguarded(names.get(i)), labels.values()));
      }
    }
  }

  private Set<String> ownNames(int formulaColumn) {
    Set<String> names = new HashSet<>();
    Set<String> seen = new HashSet<>();
    if (formulaColumn >= 0) {
      table.forEachRow(
          values ->
              value(values, formulaColumn)
                  .filter(seen::add)
                  .ifPresent(
                      text ->
                          formula(text)
                              .own()
                              .forEach(parameter -> names.add(CsvTable.key(parameter.label())))));
    }
    return names;
  }

  private static Settings formula(String typed) {
    return Settings.NONE.with(Parameter.FORMULA, TextFile.tidy(CsvText.unguarded(typed)));
  }

  /**
   * Such a table has the parameters' names in its first column, where a header would have one of
   * them at most.
   */
  private static void refuseTransposed(Path path, NamedRows table) {
    Set<Parameter> firsts = new HashSet<>();
    table.forEachRow(
        values -> value(values, 0).flatMap(SetsFile::parameterOf).ifPresent(firsts::add));
    if (firsts.size() > 1) {
      throw new InputException(
          path
              + " is transposed: it has a row for each parameter, but needs a column for each, and a row for each set.");
    }
  }

  static void read(
      Path path, NamedRows table, Consumer<GivenSet> action, Consumer<String> notices) {
    if (table.names().stream().filter(name -> parameterOf(name).isPresent()).count() <= 1
        && !table.names().isEmpty()) {
      refuseTransposed(path, table);
    }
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

  /** BehaviorSearch puts a star after each name. */
  private static String bare(String name) {
    return CharMatcher.is('*').trimTrailingFrom(HELD.matcher(CsvTable.key(name)).replaceFirst(""));
  }

  /** Whether it spells out every parameter, as the tables of any release do. */
  private boolean isComplete() {
    return parameters.size() > Parameter.declared().indexOf(Parameter.CUT_ROWS);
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
    return key.length() < 2 || Columns.isOurs(key)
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
    Map<Parameter, Double> given = new TreeMap<>();
    Integer layers = parameters.get(Parameter.LAYERS);
    boolean layered =
        layers != null && TextFile.tidy(Strings.nullToEmpty(values.get(layers))).startsWith("2");
    String formulaText =
        parameters.containsKey(Parameter.FORMULA)
            ? values.get(parameters.get(Parameter.FORMULA))
            : null;
    Settings formula = formulaText == null ? Settings.NONE : formula(formulaText);
    Map<Parameter, Integer> read = new TreeMap<>(parameters);
    read.remove(Parameter.FORMULA);
    formula.own().stream()
        .filter(ownColumns::containsKey)
        .forEach(own -> read.put(own, requireNonNull(ownColumns.get(own))));
    read.forEach(
        (parameter, column) -> {
          boolean optional =
              parameter.isOptional() || (parameter.group() == Parameter.Group.CORE && !layered);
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
    Settings stated = formula.with(given);
    String name = path + "@" + ++rows;
    // A formula's own values may yet come from the command.
    Parameters set =
        stated
            .with(Maps.toMap(formula.own(), parameter -> given.getOrDefault(parameter, 0.0)))
            .complete();
    Map<Drawn, Function<Parameters, Body>> drawn = new EnumMap<>(Drawn.class);
    drawnColumns.forEach(
        (one, column) ->
            value(values, column).ifPresent(any -> drawn.put(one, missing(name, one))));
    return new GivenSet(
        name,
        isComplete() ? set.changes().only(stated::has) : stated,
        own,
        value(values, seedColumn).orElse(null),
        value(values, stepsColumn)
            .map(steps -> (int) Decimals.whole("steps", steps, 1, Experiment.MAX_STEPS))
            .orElse(null),
        drawn,
        value(values, objectiveColumn).orElse(""),
        null);
  }

  private static Function<Parameters, Body> missing(String row, Drawn drawn) {
    return set -> {
      throw new InputException(
          "%s needs its study's %s, which a table does not hold; add --%s STUDY/%s."
              .formatted(row, drawn.word, drawn.word, drawn.file));
    };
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
