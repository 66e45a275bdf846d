package org.hexmorph.app.cli;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Joiner;
import com.google.common.base.Splitter;
import com.google.common.io.MoreFiles;
import com.google.common.math.IntMath;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hexmorph.app.files.OutputFolder;
import org.hexmorph.app.files.ShellCommand;
import org.hexmorph.app.picture.Background;
import org.hexmorph.app.picture.Figure;
import org.hexmorph.app.picture.Gif;
import org.hexmorph.app.replay.Film;
import org.hexmorph.app.replay.FilmRecorder;
import org.hexmorph.app.replay.Replays;
import org.hexmorph.app.replay.Track;
import org.hexmorph.app.replay.Wounds;
import org.hexmorph.app.sources.Sources;
import org.hexmorph.app.terminal.ProgressMeter;
import org.hexmorph.app.terminal.Terminal;
import org.hexmorph.engine.Decimals;
import org.hexmorph.engine.Experiment;
import org.hexmorph.engine.InputException;
import org.hexmorph.engine.Limits;
import org.hexmorph.engine.Simulation;
import org.hexmorph.engine.Trial;
import org.hexmorph.search.Plan;
import org.hexmorph.search.internal.draft.Draft;
import org.hexmorph.search.internal.draft.GivenSet;
import org.hexmorph.search.internal.plan.Origin;
import org.hexmorph.search.internal.plan.Resolver;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "figure",
    description = "Draws sets side by side, at one scale, as SVG, PNG or GIF.")
public final class FigureCommand implements Runnable {
  private static final String MARK = "Made with: hexmorph figure ";
  private static final int MAX_ROWS = 40;
  private static final int MAX_COLUMNS = 12;
  private static final int FRAMES = 60;

  @CommandLine.Parameters(
      arity = "1..*",
      paramLabel = "SOURCE",
      description = "The sets, a row each.")
  private List<String> sources;

  @Mixin private Scoring scoring;

  @Option(
      names = "--steps",
      paramLabel = "A,B,C",
      order = 20,
      description =
          "The steps to show; a GIF plays up to the last (default: four, up to the set's horizon).")
  private @Nullable String steps;

  @Option(
      names = "--seeds",
      paramLabel = "N",
      order = 21,
      description = "Seeds of each set, a row each (default: 1).")
  private String seeds = "1";

  @Option(
      names = "--seed",
      paramLabel = "N",
      order = 22,
      description = "The first seed (default: the source's own, or 1).")
  private @Nullable String seed;

  @Option(
      names = "--label",
      paramLabel = "TEXT",
      order = 23,
      description = "A set's label in place of its source; repeat it for each.")
  private List<String> labels = new ArrayList<>();

  @Option(
      names = "--width",
      paramLabel = "PIXELS",
      order = 24,
      description = "The picture's width.")
  private @Nullable String width;

  @Option(
      names = "--background",
      paramLabel = "NAME",
      order = 25,
      description = "dark (default), or white for print.")
  private @Nullable String background;

  @Option(
      names = "--fps",
      paramLabel = "N",
      order = 26,
      description = "Frames a second of a GIF, up to 50 (default: 10).")
  private @Nullable String fps;

  @Option(
      names = "--from-step",
      paramLabel = "N",
      order = 27,
      description = "Where a GIF begins; near its end, it shows every step (default: 1).")
  private @Nullable String fromStep;

  @Option(
      names = "--track",
      order = 28,
      description = "Draw the way that each body's centroid has come.")
  private boolean track;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      required = true,
      order = 99,
      description = "Ending in .svg, .png or .gif.")
  private Path out = Path.of("");

  @Mixin private Threads threads;
  @Mixin private Terminal terminal;

  private record Subject(String label, String source, Plan plan, Trial trial) {}

  @Override
  public void run() {
    String kind =
        InputException.choose(
            "kind of file",
            MoreFiles.getFileExtension(out),
            List.of("svg", "png", "gif"),
            name -> name);
    int count = (int) Decimals.whole("--seeds", seeds, 1, MAX_ROWS);
    OptionalInt pixels =
        width == null
            ? OptionalInt.empty()
            : OptionalInt.of((int) Decimals.whole("--width", width, 100, 16_000));
    Background ground =
        background == null
            ? Background.DARK
            : InputException.choose(
                "background",
                background,
                List.of(Background.values()),
                one -> one.name().toLowerCase(Locale.ROOT));
    if ((fps != null || fromStep != null) && !kind.equals("gif")) {
      throw new InputException(
          "--fps and --from-step are for a GIF, and " + out + " is a still picture.");
    }
    int rate = fps == null ? Gif.USUAL_RATE : (int) Decimals.whole("--fps", fps, 1, Gif.MAX_RATE);
    Draft said = scoring.keys(Draft.Purpose.RUN).draft();
    List<GivenSet> sets = new Sources(said, terminal::remark).all(sources, MAX_ROWS);
    if (sets.size() * count > MAX_ROWS || labels.size() > sets.size()) {
      throw new InputException(
          labels.size() > sets.size()
              ? "There are more labels than sets."
              : "A figure has at most " + MAX_ROWS + " rows; use fewer sets or --seeds.");
    }
    List<Subject> subjects =
        IntStream.range(0, sets.size())
            .mapToObj(i -> subject(said, sets.get(i), i, count))
            .toList();
    subjects.stream()
        .flatMap(subject -> subject.plan.notices().stream())
        .distinct()
        .forEach(terminal::remark);
    List<Integer> columns = columns(subjects);
    List<Integer> shown = kind.equals("gif") ? frames(subjects, Collections.max(columns)) : columns;
    OutputFolder.claimMarked(out, MARK);
    Figure figure =
        new Figure(
            shoot(subjects, count, shown),
            ground,
            "Made with: " + ShellCommand.portable(command(subjects, columns, count)));
    OutputFolder.writeMarked(
        out,
        switch (kind) {
          case "svg" -> figure.svg(shown, pixels);
          case "png" -> figure.png(shown, pixels);
          default -> figure.gif(shown, rate, pixels);
        });
    figure
        .unletteredLabel()
        .filter(label -> !kind.equals("svg"))
        .ifPresent(
            label ->
                terminal.remark(
                    "The label "
                        + InputException.quote(label)
                        + " has letters that a PNG or GIF shows as ?; an SVG can show them."));
    terminal.print("Wrote " + out);
  }

  private Subject subject(Draft said, GivenSet set, int place, int seeds) {
    long first = set.seedUnless(seed);
    Plan plan = Resolver.resolve(said, Origin.ofRun(set));
    Trial trial = plan.trial(plan.givenSets().get(0), first);
    // A seed among typed settings would be wrong on the rows of other seeds.
    String name =
        seeds > 1 || seed != null
            ? set.name().replaceAll("(^| )seed=\\S+", "").strip()
            : set.name();
    return new Subject(
        (place < labels.size() ? labels.get(place) : name).replaceAll("\\p{Cc}", " "),
        set.drawn().isEmpty() ? (trial.parameters() + " seed=" + first).strip() : set.name(),
        plan,
        trial);
  }

  /** Reads a list of steps. */
  static List<Integer> steps(String option, String typed) {
    return Splitter.onPattern("[,;]")
        .trimResults()
        .omitEmptyStrings()
        .splitToStream(typed.replaceAll("[\\[\\]]", ""))
        .map(step -> (int) Decimals.whole(option, step, 1, Experiment.MAX_STEPS))
        .toList();
  }

  private List<Integer> columns(List<Subject> subjects) {
    int horizon = subjects.stream().mapToInt(subject -> subject.trial.steps()).max().orElseThrow();
    List<Integer> columns =
        steps == null
            ? Stream.of(1, horizon / 4, horizon / 2, horizon)
                .filter(step -> step > 0)
                .distinct()
                .toList()
            : steps("--steps", steps);
    if (columns.isEmpty() || columns.size() > MAX_COLUMNS) {
      throw new InputException(
          "--steps takes from 1 to " + MAX_COLUMNS + " steps, such as 100,200,400.");
    }
    return columns;
  }

  /** Evenly spaced, and more closely after each cut, where a body heals within a few steps. */
  private List<Integer> frames(List<Subject> subjects, int last) {
    int first = fromStep == null ? 1 : (int) Decimals.whole("--from-step", fromStep, 1, last);
    List<Wounds> wounds =
        subjects.stream().map(subject -> new Wounds(subject.trial.parameters())).toList();
    int every = IntMath.divide(last - first + 1, FRAMES, RoundingMode.UP);
    return IntStream.rangeClosed(first, last)
        .filter(
            step ->
                step == last
                    || step % every == 0
                    || wounds.stream()
                        .anyMatch(wound -> wound.isLandmark(step) || wound.isFresh(step)))
        .boxed()
        .toList();
  }

  private List<Figure.Row> shoot(List<Subject> subjects, int count, List<Integer> shown) {
    Plan largest =
        Collections.max(
                subjects,
                Comparator.comparingLong(
                    subject -> Simulation.bytesNeeded(subject.trial.parameters())))
            .plan;
    int last = Collections.max(shown);
    Set<Integer> wanted = Set.copyOf(shown);
    try (ProgressMeter meter = new ProgressMeter(terminal);
        Replays replays = new Replays(largest, threads.count())) {
      LongConsumer progress = meter.counting("Drawing", (long) subjects.size() * count);
      AtomicLong done = new AtomicLong();
      return replays.each(
          IntStream.range(0, subjects.size() * count).boxed().toList(),
          row -> {
            Subject subject = subjects.get(row / count);
            Trial trial =
                subject
                    .trial
                    // The limits of a replay hold for its own last step alone.
                    .with(
                        experiment ->
                            last == experiment.steps()
                                ? experiment
                                : experiment.withSteps(last).withLimits(Limits.NONE))
                    .withSeed(subject.trial.seed() + row % count);
            Track way = new Track(last);
            Film film =
                FilmRecorder.stills(trial, wanted::contains)
                    .shoot(
                        (seen, lines) -> {
                          if (track) {
                            way.follow(seen.simulation());
                          }
                        },
                        () -> false);
            progress.accept(done.incrementAndGet());
            return new Figure.Row(
                subject.label, count > 1 ? "seed " + trial.seed() : "", film, way);
          });
    }
  }

  /** It spells the sets out, so that it works without the studies that they came from. */
  private List<String> command(List<Subject> subjects, List<Integer> columns, int count) {
    List<String> words = new ArrayList<>(List.of("figure"));
    BiConsumer<String, @Nullable String> option =
        (flag, value) -> words.addAll(value == null ? List.of() : List.of(flag, value));
    subjects.forEach(subject -> words.add(subject.source));
    subjects.forEach(subject -> words.add("--label=" + subject.label));
    if (track) {
      words.add("--track");
    }
    scoring.files().forEach((drawn, file) -> words.add("--" + drawn.word + "=" + file));
    if (subjects.stream().anyMatch(subject -> !subject.trial.experiment().drawings().isEmpty())) {
      scoring.fixed.forEach(setting -> words.add("--set=" + setting));
      option.accept("--objective", scoring.objective);
      option.accept("--seed", seed);
    }
    option.accept("--steps", Joiner.on(',').join(columns));
    option.accept("--seeds", Integer.toString(count));
    option.accept("--width", width);
    option.accept("--background", background);
    option.accept("--fps", fps);
    option.accept("--from-step", fromStep);
    option.accept("--out", ShellCommand.word(requireNonNull(out.getFileName())));
    return words;
  }
}
