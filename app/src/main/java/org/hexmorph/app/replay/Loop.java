package org.hexmorph.app.replay;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.IntUnaryOperator;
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

  private Loop() {}

  static Film shoot(Trial trial, Summary kind, BooleanSupplier cancelled) {
    Family family = Family.of(kind.kind().orElse(""));
    double period = family == Family.HEARTS ? kind.mean(Measure.PERIOD) : Double.NaN;
    boolean travels = family.isSlow();
    int every =
        travels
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
                    frames.add(plain(row.simulation().step(), row.simulation().body()));
                  }
                },
                cancelled);
    if (frames.isEmpty()) {
      frames.add(
          plain(
              (int) outcome.get(Measure.TIME_STEP),
              Body.of(trial.parameters().size(), IntStream.empty())));
    }
    return new Film(
        trial,
        outcome,
        travels ? frames : centred(frames),
        List.of(),
        List.of(),
        List.of(),
        new float[0],
        List.of());
  }

  private static Frame plain(int step, Body body) {
    return new Frame(step, body, new int[body.count()]).markCore();
  }

  /** A body may have strayed to an edge, where it would be drawn in pieces. */
  private static List<Frame> centred(List<Frame> frames) {
    Body last = frames.get(frames.size() - 1).body();
    int size = last.size();
    int across = toMiddle(last, cell -> cell % size);
    int down = toMiddle(last, cell -> cell / size) & ~1; // Odd rows lie half a cell to the right.
    IntUnaryOperator shift =
        cell -> (cell / size + down) % size * size + (cell % size + across) % size;
    return List.copyOf(
        Lists.transform(frames, frame -> plain(frame.step(), moved(frame.body(), shift))));
  }

  /** From the circular mean of a coordinate. */
  private static int toMiddle(Body body, IntUnaryOperator coordinate) {
    double turn = 2 * Math.PI / body.size();
    double sines =
        body.cells().mapToDouble(cell -> StrictMath.sin(turn * coordinate.applyAsInt(cell))).sum();
    double cosines =
        body.cells().mapToDouble(cell -> StrictMath.cos(turn * coordinate.applyAsInt(cell))).sum();
    return Math.floorMod(
        Math.round((Math.PI - StrictMath.atan2(sines, cosines)) / turn), body.size());
  }

  private static Body moved(Body body, IntUnaryOperator shift) {
    Body moved = Body.of(body.size(), body.cells().map(shift));
    return body.core().map(core -> moved.withCore(moved(core, shift))).orElse(moved);
  }
}
