package org.hexmorph.app.sources;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static org.hexmorph.engine.InputException.require;

import com.google.common.base.CharMatcher;
import com.google.common.base.Strings;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import com.google.common.primitives.Longs;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hexmorph.app.files.Columns;
import org.hexmorph.app.files.TextFile;
import org.hexmorph.engine.Body;
import org.hexmorph.engine.Decimals;
import org.hexmorph.engine.Experiment;
import org.hexmorph.engine.Experiment.Drawn;
import org.hexmorph.engine.Formula;
import org.hexmorph.engine.InputException;
import org.hexmorph.engine.Measure;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Parameters;
import org.hexmorph.engine.Settings;
import org.hexmorph.engine.internal.text.Spelling;
import org.hexmorph.search.internal.draft.GivenSet;
import org.hexmorph.search.internal.draft.Judged;
import org.hexmorph.search.internal.files.CsvText;
import org.jspecify.annotations.Nullable;

/** Reads a table with a row for each parameter set, as we, spreadsheets and optimisers write it. */
final class SetsFile {

  /** Where Optuna, Ray, scikit-learn and their like keep a trial's parameters. */
  private static final String HOLDERS = "(params?|parameters|config|hyperparameters)";

  private static final Pattern HELD = Pattern.compile("(?i)^" + HOLDERS + "[._/]");

  /** How pandas, R, Julia and spreadsheets write that there is no value. */
  private static final Pattern MISSING = Pattern.compile("(?i)|<?NA>?|#?N/A|NaN|None|null|missing");

  /** Of our own columns, these say which set a row is. The rest were measured, and are dropped. */
  private static final Set<String> IDENTIFYING = Set.of("id", "rank", "source");

  private static final int NAMES_IN_NOTICE = 8;

  private final Path path;
  private final NamedRows table;
  private final Map<Parameter, Integer> parameters = new TreeMap<>();
  private final Map<Integer, String> labels = new LinkedHashMap<>();
  private final List<String> keys;

  private final boolean holdsResults;

  /** Whether it holds results, or its rows name their objective. */
  private final boolean ours;

  private final Function<Settings, List<Parameter>> inForce;

  /** The columns that a row's formula may take for its own parameters. */
  private final Map<Parameter, Integer> ownColumns = new TreeMap<>();

  /** The places of the columns that every row is asked for, or -1. */
  private final Map<String, Integer> places = new HashMap<>();

  private int rows;
  private boolean sawComma;
  private boolean sawThousands;

  private SetsFile(Path path, NamedRows table, Function<Settings, List<Parameter>> inForce) {
    this.inForce = inForce;
    this.path = path;
    this.table = table;
    List<String> names = table.names();
    keys = names.stream().map(SetsFile::key).toList();
    AtomicBoolean declared = new AtomicBoolean();
    if (keys.contains("objective")) {
      table.forEachRow(
          values ->
              declared.compareAndSet(
                  false,
                  value(values, keys.indexOf("objective"))
                      .map(Judged::read)
                      .filter(Judged::isKnown)
                      .isPresent()));
    }
    holdsResults = PrintedRow.holdsResults(this::hasColumn);
    ours = holdsResults || declared.get();
    Set<Parameter> own = ownParameters(keys.indexOf("formula"));
    // In a whole table, labels follow our columns, and may have the name of one that is not
    // reserved.
    int lastOfOurs =
        hasColumn(Measure.values()[Measure.values().length - 1].label())
            ? IntStream.range(0, keys.size())
                .filter(i -> Columns.isReserved(keys.get(i)))
                .max()
                .orElseThrow()
            : keys.size();
    for (int i = 0; i < keys.size(); i++) {
      String key = keys.get(i);
      Parameter parameter = parameterOf(names.get(i), own).orElse(null);
      if (parameter != null) {
        Integer earlier =
            (parameter.group() == Parameter.Group.OWN ? ownColumns : parameters).put(parameter, i);
        if (earlier != null) {
          throw new InputException(
              "%s names %s twice, as %s and %s; keep one."
                  .formatted(
                      path,
                      parameter.label(),
                      InputException.quote(names.get(earlier)),
                      InputException.quote(names.get(i))));
        }
      } else if (!key.isEmpty()
          && !(ours && key.equals("objective"))
          && !(holdsResults
              && i <= lastOfOurs
              && Columns.isOurs(key)
              && !IDENTIFYING.contains(key))) {
        labels.put(i, Columns.freeLabel(CsvText.unguarded(names.get(i)), labels.values()));
      }
    }
  }

  /** Those of every formula that a row has, or may be run with. */
  private Set<Parameter> ownParameters(int formulaColumn) {
    Set<Parameter> own = new LinkedHashSet<>(inForce.apply(Settings.NONE));
    Set<String> seen = new HashSet<>();
    if (formulaColumn >= 0) {
      table.forEachRow(
          values ->
              value(values, formulaColumn)
                  .filter(seen::add)
                  .ifPresent(text -> own.addAll(formula(text).own())));
    }
    return own;
  }

  private static Settings formula(String typed) {
    return Settings.NONE.with(Parameter.FORMULA, TextFile.tidy(CsvText.unguarded(typed)));
  }

  /** Such a table has names in its first column, and a parameter's values beside its name. */
  private static boolean isTransposed(NamedRows table) {
    List<String> beside = table.names().stream().skip(1).filter(name -> !name.isEmpty()).toList();
    if (parameterOf(table.names().get(0), List.of())
        .filter(
            first -> !beside.isEmpty() && beside.stream().allMatch(name -> isValue(first, name)))
        .isPresent()) {
      return true;
    }
    Set<Parameter> firsts = new HashSet<>();
    table.forEachRow(
        values ->
            value(values, 0).flatMap(name -> parameterOf(name, List.of())).ifPresent(firsts::add));
    return firsts.size() > 1;
  }

  private static boolean isValue(Parameter parameter, String text) {
    try {
      parameter.parse(text);
      return true;
    } catch (InputException noValue) {
      return false;
    }
  }

  static void read(
      Path path,
      NamedRows table,
      Function<Settings, List<Parameter>> inForce,
      Consumer<GivenSet> action,
      Consumer<String> notices) {
    if (!table.names().isEmpty()
        && table.names().stream().filter(name -> parameterOf(name, List.of()).isPresent()).count()
            <= 1
        && isTransposed(table)) {
      throw new InputException(
          path
              + " is transposed: it has a row for each parameter, but needs a column for each, and a row for each set.");
    }
    SetsFile file = new SetsFile(path, table, inForce);
    if (file.parameters.isEmpty() && file.ownColumns.isEmpty() && !table.names().isEmpty()) {
      throw new InputException(
          path
              + " has no key that names a parameter, such as w; it has "
              + file.listOfLabels()
              + ".");
    }
    file.refuseRowNumbersAsX();
    if (file.labels.keySet().stream()
        .anyMatch(
            column ->
                !file.ours
                    || !file.parameters.containsKey(Parameter.FORMULA)
                    || file.nearMiss(column).isPresent())) {
      notices.accept(path + ": these columns are no parameters: " + file.listOfLabels() + ".");
    }
    file.caseTwins().forEach(notices);
    Totals totals = new Totals(file.parameters);
    table.forEachRow(
        values -> {
          if (totals.isTotal(values) && file.rows > 0) {
            require(
                file.rows > 1,
                "this may be a row of totals, or a set like the first; delete it, or give it another label.");
            notices.accept(path + ": the row of totals below set " + file.rows + " is left out.");
          } else {
            action.accept(file.row(values));
          }
        });
  }

  /** A formula may have a name of its own that looks like an optimiser's, such as params_w. */
  static Optional<Parameter> parameterOf(String name, Collection<Parameter> own) {
    return Parameter.find(CsvTable.clean(name), own).or(() -> Parameter.find(bare(name), own));
  }

  private static String key(String name) {
    return bare(name).toLowerCase(Locale.ROOT);
  }

  static boolean holdsParameters(String name) {
    return CsvTable.key(name).matches(HOLDERS);
  }

  /** BehaviorSearch puts a star after each name. */
  private static String bare(String name) {
    return CharMatcher.is('*')
        .trimTrailingFrom(HELD.matcher(CsvTable.clean(name)).replaceFirst(""));
  }

  /**
   * A column's place, or -1. A name that is spelt like a declared parameter's must have its own
   * case.
   */
  private int place(String name) {
    return places.computeIfAbsent(
        name,
        unseen ->
            Parameter.find(name, List.of()).isPresent()
                ? table.names().indexOf(name)
                : keys.indexOf(key(name)));
  }

  private boolean hasColumn(String name) {
    return place(name) >= 0;
  }

  /** What a row says if it is one of ours. */
  private PrintedRow printed(List<@Nullable String> values) {
    return PrintedRow.of(
        this::hasColumn,
        name ->
            value(
                values,
                labels.containsKey(place(name)) && !Columns.isReserved(name) ? -1 : place(name)),
        ownColumns.keySet());
  }

  /**
   * Where one name of a table differs from the model's by its case alone, another may be meant to.
   */
  private List<String> caseTwins() {
    boolean caseMatters =
        ownColumns.keySet().stream()
            .anyMatch(own -> Parameter.find(own.label(), List.of()).isPresent());
    return parameters.entrySet().stream()
        .filter(
            column ->
                caseMatters
                    && !bare(table.names().get(column.getValue())).equals(column.getKey().label()))
        .map(
            column ->
                "%s: the column %s is read as %s, as no formula has that name."
                    .formatted(
                        path,
                        InputException.quote(table.names().get(column.getValue())),
                        column.getKey()))
        .toList();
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
    String key = key(table.names().get(column));
    return key.length() < 2 || Columns.isOurs(key)
        ? Optional.empty()
        : Spelling.nearest(
            key,
            Stream.concat(Parameter.declared().stream(), inForce.apply(Settings.NONE).stream())
                .filter(p -> !parameters.containsKey(p) && !ownColumns.containsKey(p))
                .map(Parameter::label)
                .toList());
  }

  /** R gives the name X to the nameless column of row numbers that it, or pandas, wrote before. */
  private void refuseRowNumbersAsX() {
    int column = table.names().indexOf("X");
    if (column < 0
        || ours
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
    // Where a table spells everything out, its formula 1 is only the default.
    List<Parameter> runWith =
        inForce.apply(
            holdsResults && formula.formula().equals(Formula.PAPERS.get(0))
                ? Settings.NONE
                : formula);
    Stream.concat(formula.own().stream(), runWith.stream())
        .filter(ownColumns::containsKey)
        .forEach(own -> read.put(own, requireNonNull(ownColumns.get(own))));
    if (formulaText == null) {
      ownColumns.forEach(
          (own, column) ->
              require(
                  read.containsKey(own) || value(values, column).isEmpty(),
                  own + " belongs to another row's formula; give this row its formula too."));
    }
    read.forEach(
        (parameter, column) -> {
          boolean optional =
              parameter.isOptional()
                  || (parameter.group() == Parameter.Group.CORE && !layered)
                  || (parameter.group() == Parameter.Group.OWN && ours);
          String typed = values.get(column);
          String text = TextFile.tidy(Strings.nullToEmpty(typed));
          // An empty cell is how "none" is printed, but elsewhere a value has been lost.
          if (typed != null && !(optional && MISSING.matcher(text).matches())) {
            given.put(
                parameter,
                parameter.parse(
                    parameter.kind() == Parameter.Kind.REAL ? real(text) : Truths.inEnglish(text)));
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
            .only(parameter -> parameter.group() != Parameter.Group.OWN)
            .with(Maps.toMap(formula.own(), parameter -> given.getOrDefault(parameter, 0.0)))
            .complete();
    Map<Drawn, Function<Parameters, Body>> drawn = new EnumMap<>(Drawn.class);
    Arrays.stream(Drawn.values())
        .filter(
            one ->
                ours
                    && value(values, keys.indexOf(one.word))
                        .filter(
                            cell -> holdsResults || Truths.inEnglish(cell).equalsIgnoreCase("true"))
                        .isPresent())
        .forEach(one -> drawn.put(one, missing(name, one)));
    PrintedRow printed = printed(values);

    return new GivenSet(
            name,
            holdsResults
                ? stated
                    .only(parameter -> parameter.group() == Parameter.Group.OWN)
                    .over(set.changes().only(stated::has))
                : stated,
            ImmutableMap.copyOf(own),
            GivenSet.seedOf(value(values, keys.indexOf("seed")).orElse(null)),
            printed
                .steps()
                .map(steps -> (int) Decimals.whole("steps", steps, 1, Experiment.MAX_STEPS))
                .orElse(null),
            Map.copyOf(drawn),
            printed.judged(),
            printed.condition(),
            printed.endedUncut(),
            null)
        .lacking(
            parameter ->
                !parameters.containsKey(parameter)
                    && (parameter.group() != Parameter.Group.OWN || formulaText == null));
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
