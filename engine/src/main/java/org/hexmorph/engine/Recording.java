package org.hexmorph.engine;

import java.io.Serializable;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The bodies that an outcome keeps, beside its measures.
 *
 * @param frames the steps whose bodies are wanted, in the order in which they are wanted
 * @param last whether the last body is
 * @param potentials whether each comes with its cells' potentials
 */
public record Recording(List<Integer> frames, boolean last, boolean potentials)
    implements Serializable {
  public static final Recording NOTHING = new Recording(List.of(), false, false);
  private static final int MAX_FRAMES = 10_000;
  static final long MAX_CELLS = 20_000_000;

  /** A body, and its potentials in the order of its cells if they were asked for. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Capture(Body body, float[] potentials) implements Serializable {}

  /**
   * What was recorded.
   *
   * @param steps those of the frames that were asked for
   * @param frames by their steps; a run that was given up has none for the later ones
   */
  public record Captures(List<Integer> steps, Map<Integer, Capture> frames, @Nullable Capture last)
      implements Serializable {
    public static final Captures NONE = new Captures(List.of(), Map.of(), null);
  }

  /** Checks the frames. */
  public Recording {
    frames = List.copyOf(frames);
    if (frames.size() > MAX_FRAMES) {
      throw new InputException("frames has more than " + MAX_FRAMES + " steps.");
    }
    if (new HashSet<>(frames).size() < frames.size()) {
      throw new InputException("frames has a step twice.");
    }
  }

  /** The last step that it wants, or 1. */
  public int lastFrame() {
    return frames.stream().mapToInt(step -> step).max().orElse(1);
  }

  /** Refuses a run that ends before the last frame. */
  public void requireWithin(int steps) {
    if (lastFrame() > steps) {
      throw new InputException(
          "frames has the step " + lastFrame() + ", but the run ends at step " + steps + ".");
    }
  }
}
