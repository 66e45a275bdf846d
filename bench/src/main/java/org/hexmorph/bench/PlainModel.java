package org.hexmorph.bench;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.hexmorph.engine.Body;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Parameters;

/**
 * The baseline: the model as one would first write it well. Doubles, a list of live cells, a
 * neighbour table, Y - 1 passes, and no allocation in a step. It has no skin and no cut.
 */
public final class PlainModel {
  private final Parameters parameters;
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
  private int count;

  public PlainModel(Parameters parameters) {
    this.parameters = parameters;
    int size = parameters.size();
    int cells = size * size;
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

  /** Starts again from a body, at step 1. */
  public void restart(Body body) {
    Arrays.fill(alive, false);
    dropTheDead();
    body.cells().forEach(this::fill);
    propagate();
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
    double firstWeight = parameters.weight(1);
    for (int i = 0; i < count; i++) {
      int cell = live[i];
      tokens[1][cell] = 1 + kept * tokens[1][cell];
      potential[cell] = firstWeight * tokens[1][cell];
    }
    for (int age = 2; age < tokens.length; age++) {
      double[] younger = tokens[age - 1];
      double[] older = tokens[age];
      double weight = parameters.weight(age);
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
    return potential;
  }

  private void update() {
    boolean anywhere = parameters.get(Parameter.DEATH) != 0;
    double starving = parameters.get(Parameter.R);
    double crowded = parameters.get(Parameter.RO);
    int deaths = 0;
    for (int i = 0; i < count; i++) {
      int cell = live[i];
      if ((potential[cell] <= starving || potential[cell] >= crowded)
          && (anywhere || findEmpty(cell) > 0)) {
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
        for (double[] plane : tokens) {
          plane[cell] = 0;
        }
      }
    }
    count = kept;
  }
}
