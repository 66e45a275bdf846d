package org.hexmorph.bench;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import org.hexmorph.engine.Body;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Parameters;
import org.hexmorph.engine.Settings;
import org.hexmorph.engine.internal.model.Model;
import org.jspecify.annotations.Nullable;

/**
 * The baseline: the model as one would first write it well. Doubles, a list of live cells, a
 * neighbour table, Y - 1 passes, and no allocation in a step. It has no skin and no cut.
 */
public final class PlainModel {
  private static final int DEEPEST = 255;

  private final Parameters parameters;
  private final Model.Rule rule;
  private final int[] neighbours;
  private final boolean[] alive;
  private final boolean[] listed;
  private final int[] live;
  private final int[] dying;
  private final int[] parents;
  private final int[] empty = new int[6];
  private final double[][] tokens;
  private final double[] potential;
  private final SplittableRandom random = new SplittableRandom(1);
  private final @Nullable PlainModel core;
  private final int[] depth;
  private final int[] nextDepth;
  private int count;

  public PlainModel(Parameters parameters) {
    this.parameters = parameters;
    rule = Model.of(parameters, null).body();
    int size = parameters.size();
    int cells = size * size;
    core = parameters.hasCore() ? new PlainModel(ofCore(parameters)) : null;
    depth = new int[core == null ? 0 : cells];
    nextDepth = new int[depth.length];
    neighbours = new int[6 * cells];
    alive = new boolean[cells];
    listed = new boolean[cells];
    live = new int[cells];
    dying = new int[cells];
    parents = new int[cells];
    potential = new double[cells];
    tokens = new double[(int) parameters.get(Parameter.Y) + 1][cells];
    for (int cell = 0; cell < cells; cell++) {
      int row = cell / size;
      int odd = row & 1;
      int[] across = {-1, 1, odd - 1, odd, odd - 1, odd};
      int[] down = {0, 0, -1, -1, 1, 1};
      for (int side = 0; side < 6; side++) {
        neighbours[6 * cell + side] =
            Math.floorMod(row + down[side], size) * size
                + Math.floorMod(cell % size + across[side], size);
      }
    }
  }

  private static Parameters ofCore(Parameters both) {
    Map<Parameter, Double> own = new HashMap<>(Map.of(Parameter.SIZE, (double) both.size()));
    Parameter.declared().stream()
        .filter(parameter -> !parameter.ofCore().equals(parameter))
        .forEach(parameter -> own.put(parameter, both.get(parameter.ofCore())));
    return Settings.of(own).complete();
  }

  /** Starts again from a body that is core throughout, at step 1. */
  public void restart(Body body) {
    place(body);
    if (core != null) {
      core.place(body);
      Arrays.fill(depth, DEEPEST);
    }
    propagate();
  }

  private void place(Body body) {
    Arrays.fill(alive, false);
    dropTheDead();
    body.cells().forEach(this::fill);
  }

  /** Runs from step 1 to the given row, and returns the number of live cells. */
  public int run(int steps) {
    for (int step = 1; step < steps && count > 0; step++) {
      update();
      propagate();
    }
    return count;
  }

  /** Moves the tokens on, and sums them into the potential. */
  public double[] propagate() {
    double kept = parameters.get(Parameter.K);
    double firstWeight = rule.weight(1);
    for (int i = 0; i < count; i++) {
      int cell = live[i];
      tokens[1][cell] = 1 + kept * tokens[1][cell];
      potential[cell] = firstWeight * tokens[1][cell];
    }
    for (int age = 2; age < tokens.length; age++) {
      double[] younger = tokens[age - 1];
      double[] older = tokens[age];
      double weight = rule.weight(age);
      for (int i = 0; i < count; i++) {
        int cell = live[i];
        double sum = 0;
        for (int side = 0; side < 6; side++) {
          sum += younger[neighbours[6 * cell + side]];
        }
        older[cell] = kept * older[cell] + sum * (1.0 / 6);
        potential[cell] += weight * older[cell];
      }
    }
    if (core != null) {
      core.propagate();
      fade(core.alive);
    }
    return potential;
  }

  private void fade(boolean[] inCore) {
    for (int i = 0; i < count; i++) {
      int least = DEEPEST - 1;
      for (int side = 0; side < 6; side++) {
        least = Math.min(least, depth[neighbours[6 * live[i] + side]]);
      }
      nextDepth[i] = inCore[live[i]] ? 0 : least + 1;
    }
    double fade = parameters.get(Parameter.FADE);
    for (int i = 0; i < count; i++) {
      depth[live[i]] = nextDepth[i];
      potential[live[i]] -= fade * nextDepth[i];
    }
  }

  private void update() {
    if (core != null) {
      core.update();
    }
    boolean anywhere = parameters.get(Parameter.DEATH) != 0;
    double starving = parameters.get(Parameter.R);
    double crowded = parameters.get(Parameter.RO);
    int deaths = 0;
    for (int i = 0; i < count; i++) {
      int cell = live[i];
      if ((potential[cell] <= starving || potential[cell] >= crowded)
          && (anywhere || findEmpty(cell) > 0)
          && (core == null || !core.alive[cell])) {
        dying[deaths++] = cell;
      }
    }
    int waiting = anywhere ? 0 : findParents();
    for (int i = 0; i < deaths; i++) {
      alive[dying[i]] = false;
    }
    for (waiting = anywhere ? findParents() : waiting; waiting > 0; waiting--) {
      int turn = random.nextInt(waiting);
      int parent = parents[turn];
      parents[turn] = parents[waiting - 1];
      int choices = findEmpty(parent);
      if (choices > 0) {
        fill(empty[random.nextInt(choices)]);
      }
    }
    for (int i = 0; core != null && i < core.count; i++) {
      fill(core.live[i]);
    }
    dropTheDead();
  }

  private int findParents() {
    double fertile =
        Math.max(parameters.get(Parameter.G), Math.nextUp(parameters.get(Parameter.R)));
    double crowded = parameters.get(Parameter.RO);
    int found = 0;
    for (int i = 0; i < count; i++) {
      int cell = live[i];
      if (potential[cell] >= fertile && potential[cell] < crowded && findEmpty(cell) > 0) {
        parents[found++] = cell;
      }
    }
    return found;
  }

  private int findEmpty(int cell) {
    int found = 0;
    for (int side = 0; side < 6; side++) {
      if (!alive[neighbours[6 * cell + side]]) {
        empty[found++] = neighbours[6 * cell + side];
      }
    }
    return found;
  }

  private void fill(int cell) {
    alive[cell] = true;
    if (!listed[cell]) {
      listed[cell] = true;
      live[count++] = cell;
    }
  }

  private void dropTheDead() {
    int kept = 0;
    for (int i = 0; i < count; i++) {
      int cell = live[i];
      if (alive[cell]) {
        live[kept++] = cell;
      } else {
        listed[cell] = false;
        if (core != null) {
          depth[cell] = DEEPEST;
        }
        for (double[] plane : tokens) {
          plane[cell] = 0;
        }
      }
    }
    count = kept;
  }
}
