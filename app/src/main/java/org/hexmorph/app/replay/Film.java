package org.hexmorph.app.replay;

import com.google.common.collect.Lists;
import java.nio.file.Path;
import java.util.List;
import org.hexmorph.app.files.ShellCommand;
import org.hexmorph.engine.Body;
import org.hexmorph.engine.Line;
import org.hexmorph.engine.Outcome;
import org.hexmorph.engine.Trial;

/**
 * A run as it is shown: some of its frames and rows, and its end in full.
 *
 * @param frames as they are pictured
 * @param series rows of the paper's indices
 * @param overlaps pairs of a step and the overlap with the form, from just before the first cut
 * @param tree empty unless the run ends as a colony
 * @param potentials of the last body
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Film(
    Trial trial,
    Outcome outcome,
    List<Frame> frames,
    Body lastBody,
    List<double[]> series,
    List<double[]> overlaps,
    List<FamilyTree.Branch> tree,
    float[] potentials,
    List<Line> individuals) {

  public Frame lastFrame() {
    return frames.get(frames.size() - 1);
  }

  /** The last frame up to a step. */
  public Frame frameAt(int step) {
    return Lists.reverse(frames).stream()
        .filter(frame -> frame.step() <= step)
        .findFirst()
        .orElse(frames.get(0));
  }

  /** The last frame, in the middle of the grid if it may be moved. */
  public Frame portrait() {
    return Frame.centred(List.of(lastFrame())).get(0);
  }

  public int lastStep() {
    return lastFrame().step();
  }

  /** The words of the command that ends on the last frame, in the folder that keeps its start. */
  public List<String> replay() {
    return ShellCommand.replay(
        trial.with(experiment -> experiment.withSteps(lastStep())), Path.of(""));
  }
}
