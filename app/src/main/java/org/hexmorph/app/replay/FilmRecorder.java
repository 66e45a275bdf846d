package org.hexmorph.app.replay;

import static java.util.Objects.requireNonNull;

import com.google.common.math.IntMath;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import org.hexmorph.engine.Assay;
import org.hexmorph.engine.Families;
import org.hexmorph.engine.Fate;
import org.hexmorph.engine.Line;
import org.hexmorph.engine.Measure;
import org.hexmorph.engine.Observation;
import org.hexmorph.engine.Outcome;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Simulation;
import org.hexmorph.engine.Trial;
import org.jspecify.annotations.Nullable;

/** Records a film of bounded size, however long the run and large the grid. */
public final class FilmRecorder {
  private static final int MAX_FRAMES = 50;
  private static final int MAX_FILMED_CELLS = 2_000_000;
  private static final int MAX_ROWS = 250;

  private final Trial trial;
  private final IntPredicate filmed;
  private final boolean charted;
  private final Wounds wounds;
  private final Families families = new Families();
  private final FamilyTree tree = new FamilyTree();

  /** Until the end, frames hold the ids of lines in place of families. */
  private final List<Frame> frames = new ArrayList<>();

  private final List<double[]> series = new ArrayList<>();
  private final List<double[]> overlaps = new ArrayList<>();
  private @Nullable Observation latest;

  private FilmRecorder(Trial trial, IntPredicate filmed, boolean charted) {
    this.trial = trial;
    this.filmed = filmed;
    this.charted = charted;
    wounds = new Wounds(trial.parameters());
  }

  /** Evenly spaced frames, those around each intervention, and the series. */
  public static FilmRecorder moving(Trial trial) {
    int size = trial.parameters().size();
    int every =
        IntMath.divide(
            trial.steps(),
            Math.max(4, Math.min(MAX_FRAMES, MAX_FILMED_CELLS / size / size)),
            RoundingMode.UP);
    Wounds wounds = new Wounds(trial.parameters());
    return new FilmRecorder(trial, step -> step % every == 0 || wounds.isLandmark(step), true);
  }

  /** The frames of some steps, and always the last. */
  public static FilmRecorder stills(Trial trial, IntPredicate steps) {
    return new FilmRecorder(trial, steps, false);
  }

  public Film shoot(BiConsumer<Observation, List<Line>> alsoWatching, BooleanSupplier cancelled) {
    Outcome outcome =
        new Assay()
            .run(
                trial,
                row -> {
                  List<Line> lines = row.lines();
                  alsoWatching.accept(row, lines);
                  watch(row, lines);
                },
                cancelled);
    // The assay is ours alone, so its last row is still there to be read.
    Observation end = requireNonNull(latest);
    int last = end.simulation().step();
    if (!filmed.test(last)) {
      takeFrame(end);
    }
    if (!isCharted(last)) {
      takeRow(end.simulation());
    }
    boolean colony =
        outcome.get(Measure.FOUNDER_AREA) > 0
            || (!wounds.areMade()
                && (outcome.fate() == Fate.REPLICATING || outcome.fate() == Fate.FRAGMENTS));
    Trial made = trial.asRun(outcome);
    wounds.endAs(made);
    IntUnaryOperator family = families.numbering();
    for (Frame frame : frames) {
      Arrays.setAll(frame.families(), i -> colony ? family.applyAsInt(frame.families()[i]) : 0);
      wounds.markRegrowth(frame);
      frame.markCore();
    }
    return new Film(
        made,
        outcome,
        frames.stream().map(frame -> frame.in(trial.experiment())).toList(),
        end.simulation().body(),
        series,
        overlaps,
        colony ? tree.branches(last, family) : List.of(),
        end.simulation().potentials(),
        end.lines().stream().filter(Line::individual).toList());
  }

  private void watch(Observation row, List<Line> lines) {
    latest = row;
    int step = row.simulation().step();
    if (step == trial.parameters().get(Parameter.ISOLATE_STEP)) {
      families.startOver(lines);
    }
    families.follow(step, lines);
    wounds.follow(row.simulation());
    if (charted) {
      tree.follow(row, lines);
    }
    if (filmed.test(step)) {
      takeFrame(row);
    }
    if (isCharted(step)) {
      takeRow(row.simulation());
    }
  }

  private boolean isCharted(int step) {
    return charted
        && (step % IntMath.divide(trial.steps(), MAX_ROWS, RoundingMode.UP) == 0
            || wounds.isLandmark(step));
  }

  private void takeFrame(Observation row) {
    frames.add(new Frame(row.simulation().step(), row.simulation().body(), row.lineIds()));
  }

  private void takeRow(Simulation simulation) {
    series.add(simulation.indices().toArray());
    wounds
        .form(simulation)
        .ifPresent(
            form ->
                overlaps.add(new double[] {simulation.step(), simulation.body().overlap(form)}));
  }
}
