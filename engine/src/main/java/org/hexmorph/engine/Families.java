package org.hexmorph.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** Groups lines for colouring: the first lasting individuals found a family each. */
public final class Families {
  public static final int MAX = 10;

  /** A boiling grid starts lines without end. Those beyond this many stay uncoloured. */
  private static final int MAX_LINES = 1 << 21;

  private final List<Integer> founders = new ArrayList<>();
  private int[] parents = new int[64];

  public void follow(int step, List<Line> lines) {
    for (Line line : lines) {
      if (line.born() == step && line.id() < MAX_LINES) {
        parents = line.id() < parents.length ? parents : Arrays.copyOf(parents, 2 * line.id());
        parents[line.id()] = line.parent();
      }
      if (founders.size() < MAX
          && line.individual()
          && step - line.born() == Line.LASTING_STEPS
          && !founders.contains(line.id())) {
        founders.add(line.id());
      }
    }
  }

  /** Keeps the colours for the lines that an isolation has left, and for their descendants. */
  public void startOver(List<Line> left) {
    founders.clear();
    left.stream().limit(MAX).forEach(line -> founders.add(line.id()));
  }

  /** From a line's id to the family of its nearest founding ancestor, or 0. */
  public IntUnaryOperator numbering() {
    int[] family = new int[parents.length];
    for (int id = 1; id < family.length; id++) {
      family[id] = founders.contains(id) ? founders.indexOf(id) + 1 : family[parents[id]];
    }
    return id -> id < family.length ? family[id] : 0;
  }
}
