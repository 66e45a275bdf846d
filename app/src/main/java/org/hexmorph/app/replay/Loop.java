package org.hexmorph.app.replay;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.hexmorph.engine.Assay;
import org.hexmorph.engine.Body;
import org.hexmorph.engine.Measure;
import org.hexmorph.engine.Outcome;
import org.hexmorph.engine.Trial;
import org.hexmorph.search.Summary;
import org.hexmorph.search.internal.kind.Family;

/** The end of a long run as a short film, at the pace that shows what its kind does. */
final class Loop {
  private static final int FRAMES = 48;
  private static final int FRAMES_A_BEAT = 24;

  /** Slow enough to follow a pattern, and fast enough to see it crawl. */
  private static final int USUAL_PACE = 4;

  private static final int GLIDERS_PACE = 8;
  private static final double GLIDING = 20;

  private Loop() {}

  static Film shoot(Trial trial, Summary kind, BooleanSupplier cancelled) {
    Family family = Family.of(kind.kind().orElse(""));
    double period = family == Family.HEARTS ? kind.mean(Measure.PERIOD) : Double.NaN;
    boolean travels = family.isSlow();
    // A time-lapse would lose a glider, which crosses the grid between its frames.
    int every =
        kind.mean(Measure.DRIFT) >= GLIDING
            ? GLIDERS_PACE
            : travels
                ? trial.steps() / FRAMES
                : period > 0 ? (int) Math.ceil(period / FRAMES_A_BEAT) : USUAL_PACE;
    // Whole beats, so that the loop has no seam.
    int span =
        travels || !(period > 0)
            ? every * FRAMES
            : (int) Math.round(period * Math.floor(every * FRAMES / period));
    List<Frame> frames = new ArrayList<>();
    Outcome outcome =
        new Assay()
            .run(
                trial,
                row -> {
                  int left = trial.steps() - row.simulation().step();
                  if (left < span && left % every == 0) {
                    frames.add(Frame.plain(row.simulation().step(), row.simulation().body()));
                  }
                },
                cancelled);
    if (frames.isEmpty()) {
      frames.add(
          Frame.plain(
              (int) outcome.get(Measure.TIME_STEP),
              Body.of(trial.parameters().size(), IntStream.empty())));
    }
    List<Frame> pictured = frames.stream().map(frame -> frame.in(trial.experiment())).toList();
    return new Film(
        trial,
        outcome,
        travels ? pictured : Frame.centred(pictured),
        frames.get(frames.size() - 1).body(),
        List.of(),
        List.of(),
        List.of(),
        new float[0],
        List.of());
  }
}
