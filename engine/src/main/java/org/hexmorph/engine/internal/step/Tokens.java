package org.hexmorph.engine.internal.step;

import org.hexmorph.engine.internal.formula.Operator;
import org.hexmorph.engine.internal.formula.Term;
import org.hexmorph.engine.internal.lattice.Grid;
import org.hexmorph.engine.internal.lattice.Layout;
import org.hexmorph.engine.internal.model.Faults;
import org.hexmorph.engine.internal.model.Model;

/** Propagates tokens through the body and sums them into the potential. */
public final class Tokens {
  static final float SIXTH = 1f / 6;

  /** Inherited tokens stop here. Any threshold is far below, and infinity would spread as NaN. */
  private static final float SATURATION = 1e30f;

  final Cover cover;
  final FormulaPlanes formula;
  private final Stencil stencil;
  private final BrokenLinks links;
  private final int length;

  /** Zero on empty cells. Horner's rule uses only the first two, in turn. */
  private final float[][] planes = new float[65][];

  /** The running sums of the ages up to X and of the older ones. */
  private float[] young = {};

  private float[] old = {};

  private final float[] weights = new float[65];
  private int planesInUse;
  private int x;
  private int y;
  private float kept;
  private float whole;
  private boolean saturates;

  /** What makes tokens comparable with thresholds, whether they are whole or not. */
  private Operand unit = Operand.of(1);

  private Operand total = Operand.of(young);
  float[] potential = {};

  Tokens(Grid grid, Stencil stencil, BrokenLinks links) {
    this.stencil = stencil;
    this.links = links;
    cover = new Cover(grid, stencil);
    formula = new FormulaPlanes(cover, stencil);
    length = grid.mask.length;
  }

  public static int planesNeeded(Model.Rule rule, Faults faults) {
    Term expression = rule.expression();
    return tokenPlanes(rule, faults)
        + (expression == null ? 0 : FormulaPlanes.planesNeeded(expression));
  }

  private static int tokenPlanes(Model.Rule rule, Faults faults) {
    return rule.k() == 0 && faults.tokens() == 0 ? 2 : rule.y() + 1;
  }

  /** The potential of a live cell, after {@link #propagate}. Never a negative zero. */
  public float potential(int cell) {
    return potential[cell + Layout.LEAD] + 0f;
  }

  /** Drops all tokens. */
  void reset() {
    for (int plane = 0; plane < planesInUse; plane++) {
      cover.erase(planes[plane]);
    }
  }

  /** Takes on parameters. Tokens are kept if they still mean the same. */
  void tune(Model.Rule rule, Faults faults) {
    int needed = tokenPlanes(rule, faults);
    // Horner's rule leaves its planes in another state under a formula.
    if (needed != planesInUse
        || faults.tokens() != (int) whole
        || (needed == 2 && (formula.isOn() || rule.expression() != null))) {
      reset();
      planesInUse = needed;
    }
    formula.compile(rule.expression());
    for (int plane = 0; plane < planesInUse; plane++) {
      if (planes[plane] == null) {
        planes[plane] = new float[length];
      }
    }
    if (planesInUse > 2 && young.length == 0) {
      young = new float[length];
      old = new float[length];
      total = Operand.of(young);
    }
    x = rule.x();
    y = rule.y();
    whole = faults.tokens();
    unit = Operand.of(Math.max(1, whole));
    kept = (float) rule.k();
    saturates = whole == 0 && StrictMath.pow(1 - kept, -y) >= SATURATION;
    if (whole > 0 && kept < rule.k()) {
      kept = Math.nextUp(kept); // Else 0.02 of 50 tokens would round down to none.
    }
    for (int age = 1; age <= y; age++) {
      weights[age] = (float) (rule.weight(age) / Math.max(1, whole));
    }
  }

  /**
   * Advances the tokens one step on the grid as last surveyed. A formula waits for {@link
   * #applyFormula}.
   */
  void propagate() {
    cover.fit();
    if (!formula.isOn()) {
      potential = planesInUse > 2 ? ageByAge() : byHornersRule();
    } else if (planesInUse > 2) {
      sumAgeByAge();
    } else {
      sumByHornersRule();
    }
  }

  void applyFormula() {
    if (formula.isOn()) {
      potential = formula.evaluate();
    }
  }

  /** The steps for which potentials may go on changing after the cells have stopped. */
  public int memory() {
    return formula.memory;
  }

  /** Whether another step on the same cells, with no link broken, would change no token. */
  public boolean haveSettled() {
    if (kept == 0) {
      return true;
    }
    // The oldest settle last.
    for (int age = y; age >= 1; age--) {
      for (int i = 0; i < cover.count; i++) {
        for (int lane = 0; lane < stencil.lanes(); lane++) {
          int at = cover.starts[i] + lane + Layout.LEAD;
          if (cover.mask[at] > 0 && cover.isOwn(at) && next(age, at) != planes[age][at]) {
            return false;
          }
        }
      }
    }
    return true;
  }

  private float next(int age, int at) {
    float inherited = planes[age][at] * kept;
    if (age == 1) {
      return whole > 0 ? WholeTokens.made(whole, inherited) : inherited + 1;
    }
    float[] from = planes[age - 1];
    float west = from[at - cover.stride] + from[at + cover.stride - 1];
    float east = from[at - cover.stride + 1] + from[at + cover.stride];
    return received((west + east) + (from[at - 1] + from[at + 1]), inherited);
  }

  private float received(float fromNeighbours, float inherited) {
    return whole > 0
        ? WholeTokens.received(fromNeighbours, inherited)
        : fromNeighbours * SIXTH + inherited;
  }

  /** Without inheritance or rounding, the potential is a polynomial in the neighbour average. */
  private float[] byHornersRule() {
    float[] from = cover.mask;
    float scale = weights[y] * SIXTH;
    for (int age = y - 1; age >= 1; age--) {
      float[] to = planes[(y - 1 - age) & 1];
      stencil.spread(cover, from, to, scale, weights[age]);
      for (int i = 0; i < links.count; i++) {
        to[links.cells[i] + Layout.LEAD] = links.intactSum(i, from) * scale + weights[age];
      }
      cover.wrap(to);
      from = to;
      scale = SIXTH;
    }
    if (y == 2) {
      cover.erase(planes[1]); // A longer polynomial may have used it, and no pass here does.
    }
    return from;
  }

  /** With every weight 1, the n-th turn of Horner's rule is the sum of the ages up to n. */
  private void sumByHornersRule() {
    float[] from = cover.mask;
    for (int age = 1; age <= formula.oldest; age++) {
      float[] wanted = formula.sums[age];
      if (age == 1 && wanted == null) {
        continue;
      }
      float[] to = wanted != null ? wanted : planes[age & 1];
      float scale = age == 1 ? 0 : SIXTH;
      stencil.spread(cover, from, to, scale, 1);
      for (int i = 0; i < links.count; i++) {
        to[links.cells[i] + Layout.LEAD] = links.intactSum(i, from) * scale + 1;
      }
      cover.wrap(to);
      from = to;
    }
  }

  private void sumAgeByAge() {
    stencil.generate(cover, planes[1], kept, whole, young, old);
    cover.wrap(planes[1]);
    for (int age = 1; age <= y; age++) {
      if (age > 1) {
        passOn(planes[age - 1], planes[age], young);
      }
      float[] wanted = formula.sums[age];
      if (wanted != null) {
        stencil.combine(
            cover, whole > 0 ? Operator.DIVIDE : Operator.MULTIPLY, total, unit, wanted);
      }
    }
    correctTotals();
  }

  /** Plane v holds the tokens of age v, and plane 0 the potential. */
  private float[] ageByAge() {
    stencil.generate(cover, planes[1], kept, whole, young, old);
    cover.wrap(planes[1]);
    for (int age = 2; age <= y; age++) {
      passOn(planes[age - 1], planes[age], age <= x ? young : old);
    }
    stencil.weigh(cover, young, weights[1], old, weights[y], planes[0]);
    correctTotals();
    cover.wrap(planes[0]);
    return planes[0];
  }

  private void correctTotals() {
    if (saturates) {
      weighAgainEverywhere();
    }
    for (int i = 0; i < links.count; i++) {
      weighAgain(links.cells[i] + Layout.LEAD);
    }
  }

  private void passOn(float[] from, float[] to, float[] total) {
    for (int i = 0; i < links.count; i++) {
      links.values[i] = received(links.intactSum(i, from), to[links.cells[i] + Layout.LEAD] * kept);
    }
    if (whole > 0) {
      stencil.spreadWhole(cover, from, to, kept, total);
    } else {
      stencil.spreadOnto(cover, from, to, SIXTH, kept, total);
    }
    for (int i = 0; i < links.count; i++) {
      to[links.cells[i] + Layout.LEAD] = links.values[i];
    }
    if (saturates) {
      saturate(to);
    }
    cover.wrap(to);
  }

  private void saturate(float[] plane) {
    for (int i = 0; i < cover.count; i++) {
      for (int lane = 0; lane < stencil.lanes(); lane++) {
        int at = cover.starts[i] + lane + Layout.LEAD;
        plane[at] = Math.min(plane[at], SATURATION);
      }
    }
  }

  private void weighAgainEverywhere() {
    for (int i = 0; i < cover.count; i++) {
      for (int lane = 0; lane < stencil.lanes(); lane++) {
        weighAgain(cover.starts[i] + lane + Layout.LEAD);
      }
    }
  }

  /** For a cell whose tokens were corrected after a pass had added them up. */
  private void weighAgain(int at) {
    if (!formula.isOn()) {
      planes[0][at] = sum(1, x, at) * weights[1] + sum(x + 1, y, at) * weights[y];
      return;
    }
    float sum = 0;
    for (int age = 1; age <= formula.oldest; age++) {
      sum += planes[age][at];
      float[] wanted = formula.sums[age];
      if (wanted != null) {
        wanted[at] = sum / Math.max(1, whole);
      }
    }
  }

  private float sum(int firstAge, int lastAge, int at) {
    float sum = 0;
    for (int age = firstAge; age <= lastAge; age++) {
      sum += planes[age][at];
    }
    return sum;
  }
}
