package org.hexmorph.app.replay;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.hexmorph.engine.Line;
import org.hexmorph.engine.Observation;
import org.hexmorph.engine.Parameter;

/** Who came from whom, and how each ended. It keeps the lines that lasted 30 steps. */
public final class FamilyTree {
  private static final int MAX_BRANCHES = 3000;

  /** How a line ended. */
  public enum End {
    ALIVE,
    DIED,
    FUSED,
    ERASED
  }

  /**
   * One line's life.
   *
   * @param parent its nearest lasting ancestor, or 0
   * @param into the lasting line that it fused with, or 0
   */
  public record Branch(int id, int parent, int born, int ended, End end, int into, int family) {}

  private final Map<Integer, Branch> branches = new LinkedHashMap<>();

  /** For each line alive: itself if it has lasted, and else its nearest lasting ancestor. */
  private Map<Integer, Integer> standsFor = new HashMap<>();

  void follow(Observation row, List<Line> lines) {
    int step = row.simulation().step();
    Map<Integer, Integer> now = new HashMap<>();
    for (Line line : lines) {
      int ancestor = standsFor.getOrDefault(line.born() == step ? line.parent() : line.id(), 0);
      if ((step == 1 || step - line.born() == Line.LASTING_STEPS)
          && branches.size() < MAX_BRANCHES) {
        branches.putIfAbsent(
            line.id(), new Branch(line.id(), ancestor, line.born(), step, End.ALIVE, 0, 0));
      }
      now.put(line.id(), branches.containsKey(line.id()) ? line.id() : ancestor);
    }
    Map<Integer, Integer> absorbed = row.absorbed();
    boolean isolated = step == row.simulation().parameters().get(Parameter.ISOLATE_STEP);
    for (int id : standsFor.keySet()) {
      Branch gone = now.containsKey(id) ? null : branches.get(id);
      if (gone != null) {
        End end = absorbed.containsKey(id) ? End.FUSED : isolated ? End.ERASED : End.DIED;
        branches.put(
            id,
            new Branch(
                id,
                gone.parent,
                gone.born,
                step,
                end,
                now.getOrDefault(absorbed.getOrDefault(id, 0), 0),
                0));
      }
    }
    standsFor = now;
  }

  List<Branch> branches(int lastStep, IntUnaryOperator family) {
    return branches.values().stream()
        .map(
            b ->
                new Branch(
                    b.id,
                    b.parent,
                    b.born,
                    b.end == End.ALIVE ? lastStep : b.ended,
                    b.end,
                    b.into,
                    family.applyAsInt(b.id)))
        .toList();
  }
}
