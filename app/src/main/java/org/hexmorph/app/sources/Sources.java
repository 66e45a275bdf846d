package org.hexmorph.app.sources;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Maps;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hexmorph.app.files.FileErrors;
import org.hexmorph.app.files.SettingsFile;
import org.hexmorph.app.files.UserPath;
import org.hexmorph.engine.Decimals;
import org.hexmorph.engine.InputException;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Preset;
import org.hexmorph.engine.Settings;
import org.hexmorph.search.Condition;
import org.hexmorph.search.Plan;
import org.hexmorph.search.Result;
import org.hexmorph.search.Study;
import org.hexmorph.search.internal.draft.Draft;
import org.hexmorph.search.internal.draft.GivenSet;
import org.hexmorph.search.internal.draft.Judged;
import org.hexmorph.search.internal.plan.Origin;
import org.hexmorph.search.internal.sort.Sorts;

/** The one reader of a SOURCE: anything that names parameter sets. */
public final class Sources {
  public static final String HELP =
      "A SOURCE is a preset, settings such as 'w=0.46 G=1.3', a run's folder or summary.txt, a CSV or"
          + " JSON file of sets (- for stdin), a study (its first ten ranks, its front or its kinds), or one rank or row, as in study@3.";

  /** An object or a list of them, perhaps below a few comments or the fence of a code block. */
  private static final Pattern JSON =
      Pattern.compile("(\\s*+(//|#|```).*+){0,20}\\s*+(\\[\\s*[{\\[\\]]|\\{)");

  private static final Pattern RANKED = Pattern.compile("(.+)@(\\d{1,9})", Pattern.DOTALL);

  private final Consumer<String> notices;

  /** The files that have been read, which no output may replace. */
  public final List<Path> inputs = new ArrayList<>();

  private final Draft said;

  /** What has been read, as far as it decides the objective, and with that the formula. */
  private Origin origin = new Origin();

  /** The formula in what the user has said decides what the names in a source mean. */
  public Sources(Draft said, Consumer<String> notices) {
    this.said = said;
    this.notices = notices;
  }

  /** The parameters of the formula that a set is run with. */
  private List<Parameter> own(Settings set) {
    return said.own(Stream.of(set), origin.lender(said, Settings.NONE));
  }

  /** The sets of several sources that are judged together, of which there may be only so many. */
  public Origin together(List<String> sources, int most) {
    origin = new Origin();
    origin.study = firstStudy(sources).orElse(null);
    read(sources, most, origin::add);
    return origin;
  }

  /** A source's one set, or its first. */
  public GivenSet first(String source) {
    AtomicReference<GivenSet> first = new AtomicReference<>();
    AtomicInteger count = new AtomicInteger();
    forEach(
        source,
        set -> {
          first.compareAndSet(null, set);
          count.incrementAndGet();
        });
    GivenSet set = requireNonNull(first.get());
    if (count.get() > 1 && set.study() == null) {
      notices.accept(
          "%s holds %s sets, and this is the first; add @N for another.".formatted(source, count));
    }
    return set;
  }

  /** The same, of sets that are each run alone. */
  public List<GivenSet> all(List<String> sources, int most) {
    List<GivenSet> sets = new ArrayList<>();
    read(sources, most, sets::add);
    return sets;
  }

  private void read(List<String> sources, int most, Consumer<GivenSet> action) {
    AtomicInteger count = new AtomicInteger();
    for (String source : sources) {
      forEach(
          source,
          set -> {
            if (count.incrementAndGet() > most) {
              throw new InputException(
                  "there are more than "
                      + most
                      + " sets, which is the most that this command takes.");
            }
            action.accept(set);
          });
    }
  }

  /** Streams a source's sets, of which there is at least one. */
  private void forEach(String source, Consumer<GivenSet> action) {
    Matcher ranked = RANKED.matcher(source);
    boolean one = !Files.exists(UserPath.of(source)) && ranked.matches();
    int wanted =
        one
            ? (int) Decimals.whole("The rank in " + source, ranked.group(2), 1, Integer.MAX_VALUE)
            : 0;
    String whole = one ? ranked.group(1) : source;
    Path path = UserPath.of(whole);
    FileErrors.requireAccess(path);
    boolean study = isStudy(path);
    AtomicInteger count = new AtomicInteger();
    Consumer<GivenSet> take =
        set -> {
          if (count.incrementAndGet() == wanted || !one) {

            action.accept(set);
          }
        };
    if (study) {
      readStudy(whole, path, wanted, count, take);
    } else {
      read(whole, path, take);
    }
    if (count.get() < Math.max(1, wanted)) {
      throw new InputException(
          whole
              + (count.get() == 0
                  ? " holds no parameter sets."
                  : " has only " + count + " ranks or rows."));
    }
  }

  /** The plan of the first of some sources that is a study. */
  private static Optional<Plan> firstStudy(List<String> sources) {
    return sources.stream()
        .map(
            source ->
                UserPath.of(
                    Files.exists(UserPath.of(source))
                        ? source
                        : RANKED.matcher(source).replaceFirst("$1")))
        .filter(Sources::isStudy)
        .findFirst()
        .map(
            path -> {
              try (Study study = Study.open(path)) {
                return study.plan();
              }
            });
  }

  private static boolean isStudy(Path path) {
    return Files.exists(path.resolve("study.db"))
        || (path.toString().endsWith(".db") && Files.exists(path));
  }

  private void read(String source, Path path, Consumer<GivenSet> action) {
    if (Files.exists(path.resolve("summary.txt"))) {
      readFile(source, path.resolve("summary.txt"), action);
    } else if (source.equals("-") || (Files.exists(path) && !Files.isDirectory(path))) {
      readFile(source, path, action);
    } else if (source.contains("=")) {
      action.accept(inline(source));
    } else {
      action.accept(GivenSet.of(source, preset(source, path)));
    }
  }

  private static Preset preset(String source, Path path) {
    try {
      return Preset.named(source);
    } catch (InputException e) {
      throw new InputException(
          Files.isDirectory(path)
              ? source + " holds neither a study.db nor a summary.txt."
              : "Cannot read "
                  + source
                  + ": there is no such file or folder"
                  + (source.matches("[\\w-]+")
                      ? ", and no such preset; "
                          + InputException.advice(
                              source, Arrays.stream(Preset.values()).map(Preset::label).toList())
                      : "."),
          e);
    }
  }

  private GivenSet inline(String source) {
    Matcher seed = Pattern.compile("(?i)(?:^|\\s)seed=(\\S*)").matcher(source);
    String typed = seed.find() ? seed.group(1) : null;
    return GivenSet.bare(
        source, Settings.parse(seed.replaceAll(" "), own(Settings.NONE)), GivenSet.seedOf(typed));
  }

  /** Reads one rank or, if that is 0, the leaders. It counts the ranks that it passes over. */
  private static void readStudy(
      String source, Path path, int rank, AtomicInteger count, Consumer<GivenSet> action) {
    try (Study study = Study.open(path)) {
      Plan plan = study.plan();
      List<Long> ids = study.rankedIds(rank > 0 ? rank : Sorts.of(plan).usualRanks());
      count.set(rank > 0 ? Math.max(0, ids.size() - 1) : 0);
      for (long id : ids.subList(count.get(), ids.size())) {
        Result result = study.find(id).orElseThrow();
        action.accept(
            new GivenSet(
                source.replaceFirst("(?<=.)/+$", "") + "@" + (count.get() + 1),
                result.parameters().changes(),
                plan.labels(id),
                result::firstSeed,
                plan.steps(),
                Maps.transformValues(plan.experiment().drawings(), cells -> set -> cells),
                Judged.in(plan),
                result.condition(),
                /* endedUncut= */ false,
                plan));
      }
    }
  }

  private void readFile(String source, Path path, Consumer<GivenSet> action) {
    inputs.add(path);
    try (InputFile file = new InputFile(path)) {
      String head = file.head();

      Predicate<String> isParameter =
          name -> SetsFile.parameterOf(name, own(Settings.NONE)).isPresent();
      boolean settings =
          Pattern.compile("(?im)^\\W*(X_Range|FinalTimeStep|MeshSize)\\s*[:=\uff1a\t]")
              .matcher(head)
              .find();
      if (!settings && JSON.matcher(head).lookingAt()) {
        SetsFile.read(path, new JsonTable(file, isParameter), this::own, action, notices);
      } else if (settings) {
        SettingsFile run = SettingsFile.parse(file.whole(), notices);
        inputs.addAll(run.drawn().values());
        action.accept(
            new GivenSet(
                source,
                run.parameters().changes(),
                Map.of(),
                run::seed,
                run.steps(),
                Maps.transformEntries(
                    run.drawn(),
                    (drawn, cells) -> StartFile.of(requireNonNull(cells), requireNonNull(drawn))),
                Judged.NEVER,
                Condition.Case.NONE,
                run.endedUncut(),
                null));
      } else {
        Optional<String> guess = file.guessedEncoding();
        guess.ifPresent(
            name ->
                notices.accept(
                    path
                        + " is not UTF-8, so its labels are read as "
                        + name
                        + "; if they look wrong, save it as CSV UTF-8."));
        AtomicBoolean told = new AtomicBoolean(guess.isPresent());
        Consumer<GivenSet> watch =
            set -> {
              if (set.labels().toString().contains("\ufffd") && !told.getAndSet(true)) {
                notices.accept(
                    set.name()
                        + " has a label with a character that cannot be read; save the file as CSV UTF-8.");
              }
            };
        SetsFile.read(
            path,
            CsvTable.find(file, isParameter, 1)
                .orElseThrow(
                    () ->
                        new InputException(
                            path
                                + " is no summary.txt, and has no header line that names parameters, such as X,Y,w; top gives one with --format csv.")),
            this::own,
            watch.andThen(action),
            notices);
      }
    }
  }
}
