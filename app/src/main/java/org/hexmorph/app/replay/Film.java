package org.hexmorph.app.replay;

import java.util.List;
import java.util.function.Consumer;
import org.hexmorph.app.files.ShellCommand;
import org.hexmorph.engine.Body;
import org.hexmorph.engine.Line;
import org.hexmorph.engine.Observation;
import org.hexmorph.engine.Outcome;
import org.hexmorph.engine.Trial;

/**
 * A run as it is shown: some of its frames and rows, and its end in full.
 *
 * @param series rows of the paper's indices
 * @param census for each of those rows, the individuals in each family; empty unless it replicates
 * @param potentials of the last body
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Film(
    Trial trial,
    Outcome outcome,
    List<Frame> frames,
    List<double[]> series,
    List<int[]> census,
    float[] potentials,
    List<Line> individuals) {
  public static Film shoot(Trial trial, Consumer<Observation> alsoWatching) {
    return new FilmRecorder(trial, true).shoot(alsoWatching);
  }

  /** Only the last frame. */
  static Film still(Trial trial) {
    return new FilmRecorder(trial, false).shoot(row -> {});
  }

  public Frame lastFrame() {
    return frames.get(frames.size() - 1);
  }

  public Body lastBody() {
    return lastFrame().body();
  }

  public int lastStep() {
    return lastFrame().step();
  }

  /** The words of the command that ends on the last frame. */
  public List<String> replay() {
    return ShellCommand.replay(trial.parameters(), trial.seed(), lastStep());
  }
}
