package org.hexmorph.app.replay;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import org.hexmorph.engine.Assay;
import org.hexmorph.engine.Fate;
import org.hexmorph.engine.Line;
import org.hexmorph.engine.Observation;
import org.hexmorph.engine.Outcome;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Parameters;
import org.hexmorph.engine.Trial;
import org.jspecify.annotations.Nullable;

/** Records a film of bounded size, however long the run and large the grid. */
final class FilmRecorder {
  private static final int MAX_FRAMES = 50;
  private static final int MAX_FILMED_CELLS = 2_000_000;
  private static final int MAX_ROWS = 250;
  private static final int REGROWTH_COLOUR = 2;

  private final Trial trial;
  private final int frameEvery;
  private final int rowEvery;
  private final Families families = new Families();
  private final List<Frame> frames = new ArrayList<>();
  private final List<double[]> series = new ArrayList<>();
  private final List<List<Line>> individuals = new ArrayList<>();
  private final boolean moving;
  private @Nullable Observation latest;

  FilmRecorder(Trial trial, boolean moving) {
    this.trial = trial;
    this.moving = moving;
    int size = trial.parameters().size();
    int frameCount = Math.max(4, Math.min(MAX_FRAMES, MAX_FILMED_CELLS / size / size));
    frameEvery = (trial.steps() + frameCount - 1) / frameCount;
    rowEvery = (trial.steps() + MAX_ROWS - 1) / MAX_ROWS;
  }

  Film shoot(Consumer<Observation> alsoWatching) {
    Outcome outcome = new Assay().run(trial, alsoWatching.andThen(this::watch), () -> false);
    // The assay is ours alone, so its last row is still there to be read.
    Observation end = requireNonNull(latest);
    if (frames.isEmpty() || frames.get(frames.size() - 1).step() < end.simulation().step()) {
      takeFrame(end);
    }
    if (series.isEmpty() || series.get(series.size() - 1)[0] < end.simulation().step()) {
      takeRow(end);
    }
    boolean colony = outcome.fate() == Fate.REPLICATING || outcome.fate() == Fate.FRAGMENTS;
    IntUnaryOperator family = colony ? families.numbering() : line -> 0;
    frames.forEach(
        frame -> Arrays.setAll(frame.families(), i -> family.applyAsInt(frame.families()[i])));
    if (!colony) {
      frames.forEach(this::markRegrowth);
    }
    List<int[]> census =
        !colony
            ? List.of()
            : individuals.stream()
                .map(
                    lines -> {
                      int[] counts = new int[Families.MAX + 1];
                      lines.forEach(line -> counts[family.applyAsInt(line.id())]++);
                      return counts;
                    })
                .toList();
    return new Film(
        trial,
        outcome,
        frames,
        series,
        census,
        end.simulation().potentials(),
        individuals.get(individuals.size() - 1));
  }

  private void markRegrowth(Frame frame) {
    Parameters parameters = trial.parameters();
    if (parameters.cutStep() > 0 && frame.step() >= parameters.cutStep()) {
      double firstUncut = parameters.get(Parameter.CUT_ROWS) * parameters.size();
      Arrays.fill(
          frame.families(),
          0,
          (int) frame.body().cells().filter(cell -> cell < firstUncut).count(),
          REGROWTH_COLOUR);
    }
  }

  private void watch(Observation row) {
    latest = row;
    int step = row.simulation().step();
    families.follow(step, row.lines());
    int cut = trial.parameters().cutStep();
    boolean landmark = step == 1 || step == cut || step == cut - 1;
    if (moving && (landmark || step % frameEvery == 0)) {
      takeFrame(row);
    }
    if (moving && (landmark || step % rowEvery == 0)) {
      takeRow(row);
    }
  }

  private void takeFrame(Observation row) {
    frames.add(new Frame(row.simulation().step(), row.simulation().body(), row.lineIds()));
  }

  private void takeRow(Observation row) {
    series.add(row.simulation().indices().toArray());
    individuals.add(row.lines().stream().filter(Line::individual).toList());
  }
}
