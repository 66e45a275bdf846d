package org.hexmorph.engine.internal.measure;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hexmorph.engine.Line;
import org.hexmorph.engine.internal.lattice.Bits;
import org.hexmorph.engine.internal.lattice.Cohesion;
import org.hexmorph.engine.internal.lattice.Components;
import org.hexmorph.engine.internal.lattice.Grid;

/** Follows components from step to step, and counts their divisions and fusions. */
public final class Lineage {
  /** A start that shatters does so before this step; only later divisions show replication. */
  private static final int SHATTERING_STEPS = 40;

  private static final int WORDS_AT_ONCE = 32;

  /** The first cell of each stretch that is live both before and now. */
  private final int[] shared = new int[WORDS_AT_ONCE * Long.SIZE / 2 + Bits.BURST];

  private final Grid grid;
  private final Cohesion cohesion;
  private Lines before;
  private Lines now;

  /** For each line now: the largest line before that overlaps it, or -1. */
  private final int[] source;

  /** For each line before: the largest line now whose source it is, or -1. */
  private final int[] heir;

  /** At n: the step at which 2^n lasting individuals were first alive. */
  private final int[] doubledAt = new int[Integer.SIZE];

  /** For each line before: a line now that overlaps it, or -1. */
  private final int[] taker;

  private boolean relabelled;
  private int doublings;
  private int lastId;
  int step;
  private int placings;
  public int divisions;
  public int lateDivisions;
  public int fusions;
  public int generations;

  public Lineage(Grid grid) {
    this.grid = grid;
    cohesion = new Cohesion(grid);
    before = new Lines(grid.layout);
    now = new Lines(grid.layout);
    source = new int[now.area.length];
    heir = new int[now.area.length];
    taker = new int[now.area.length];
  }

  public void reset() {
    now.count = 0;
    lastId = 0;
    doublings = 0;
    divisions = 0;
    lateDivisions = 0;
    fusions = 0;
    generations = 0;
  }

  /** Takes in the grid's next step, which needs no labelling if it is known to be unchanged. */
  public void follow(int step, boolean unchanged) {
    boolean placed = placings != grid.placings;
    boolean next = step == this.step + 1;
    this.step = step;
    placings = grid.placings;
    relabelled = placed || !(unchanged || (next && followOnePiece()));
    if (relabelled) {
      relabel();
    }
    takeCensus();
  }

  /** Most bodies are one piece at most steps, and showing that costs less than labelling. */
  private boolean followOnePiece() {
    if (now.count != 1
        || now.pieces.count != 1
        || grid.area < Lines.MIN_AREA
        || !cohesion.carryOver(now.pieces)) {
      return false;
    }
    now.area[0] = grid.area;
    return true;
  }

  private void relabel() {
    Lines spare = before;
    before = now;
    now = spare;
    now.find(grid);
    Arrays.fill(source, 0, now.count, -1);
    Arrays.fill(taker, 0, before.count, -1);
    Arrays.fill(now.fused, 0, now.count, Lines.NEVER);
    if (before.count > 0 && now.count > 0) {
      matchByOverlap();
    }
    handDown();
  }

  public Lines lines() {
    return now;
  }

  public Stream<Line> alive() {
    return IntStream.range(0, now.count).mapToObj(line -> now.line(line, step));
  }

  /** Mean steps per doubling from two lasting individuals on, or NaN if there never were four. */
  public double doublingTime() {
    return doublings < 2 ? Double.NaN : (doubledAt[doublings] - doubledAt[1]) / (doublings - 1.0);
  }

  private void matchByOverlap() {
    Components pieces = now.pieces;
    boolean onlyOnePair = before.count == 1 && now.count == 1;
    for (int i = 0; i < pieces.wordCount && !(onlyOnePair && source[0] == 0); ) {
      int count = 0;
      for (int end = Math.min(pieces.wordCount, i + (onlyOnePair ? 2 : WORDS_AT_ONCE));
          i < end;
          i++) {
        int word = pieces.words[i];
        long both = pieces.cells[word] & before.pieces.cells[word];
        count = Bits.list(word, both & ~(both << 1), shared, count);
      }
      for (int n = 0; n < count; n++) {
        int line = now.lineOf(shared[n]);
        int old = before.lineOf(shared[n]);
        if ((line | old) >= 0 && source[line] != old) {
          link(old, line);
        }
      }
    }
  }

  /** The ids of the lines that ended in a fusion at this step, each with that of its taker. */
  public Map<Integer, Integer> absorbed() {
    Map<Integer, Integer> absorbed = new TreeMap<>();
    for (int old = 0; relabelled && old < before.count; old++) {
      if (heir[old] < 0 && taker[old] >= 0) {
        absorbed.put(before.id[old], now.id[taker[old]]);
      }
    }
    return absorbed;
  }

  private void link(int old, int line) {
    taker[old] = line;
    if (source[line] < 0) {
      source[line] = old;
      now.fused[line] = before.fused[old];
      return;
    }
    fusions += now.fused[line] == step ? 0 : 1;
    now.fused[line] = step;
    if (before.area[old] > before.area[source[line]]) {
      source[line] = old;
    }
  }

  private void handDown() {
    Arrays.fill(heir, 0, before.count, -1);
    for (int line = 0; line < now.count; line++) {
      int old = source[line];
      if (old >= 0 && (heir[old] < 0 || now.area[line] > now.area[heir[old]])) {
        heir[old] = line;
      }
    }
    for (int line = 0; line < now.count; line++) {
      int old = source[line];
      if (old < 0) {
        now.describe(line, ++lastId, 0, 0, step);
      } else if (heir[old] == line) {
        now.describe(
            line, before.id[old], before.parent[old], before.generation[old], before.born[old]);
      } else {
        now.describe(line, ++lastId, before.id[old], before.generation[old] + 1, step);
      }
    }
  }

  private void takeCensus() {
    int lasting = 0;
    for (int line = 0; line < now.count; line++) {
      lasting += now.isLastingIndividual(line, step) ? 1 : 0;
      if (step - now.born[line] == Line.LASTING_STEPS
          && now.isUnfused(line, step)
          && isAlive(now.parent[line])) {
        divisions++;
        lateDivisions += now.born[line] > SHATTERING_STEPS ? 1 : 0;
        generations = Math.max(generations, now.generation[line]);
      }
    }
    while (lasting >= 2 << doublings) {
      doubledAt[++doublings] = step;
    }
  }

  private boolean isAlive(int id) {
    for (int line = 0; line < now.count; line++) {
      if (now.id[line] == id) {
        return true;
      }
    }
    return false;
  }
}
