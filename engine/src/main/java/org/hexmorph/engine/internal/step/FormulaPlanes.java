package org.hexmorph.engine.internal.step;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.hexmorph.engine.internal.formula.Operator;
import org.hexmorph.engine.internal.formula.Term;
import org.jspecify.annotations.Nullable;

/**
 * Works a formula out on whole planes, one operation after another, so that a step allocates
 * nothing.
 */
final class FormulaPlanes {
  static final int OLDEST_CELL = 255;
  private static final Operand ONE = Operand.of(1);
  private static final Operand MINUS_ONE = Operand.of(-1);
  private static final float[] UNUSED = {};

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Instruction(Operator operator, Operand left, Operand right, float[] to) {}

  /** By age, the sums of tokens that the formula reads. {@link Tokens} fills them. */
  final float[] @Nullable [] sums = new float[65][];

  /** The oldest age among those. */
  int oldest;

  /** Empty unless the formula reads it. {@link Depth} fills it. */
  float[] depth = UNUSED;

  private final Cover cover;
  private final Stencil stencil;
  private final List<float[]> planes = new ArrayList<>();
  private final List<float[]> registers = new ArrayList<>();
  private final List<Instruction> instructions = new ArrayList<>();
  private int planesTaken;
  private float[] neighbours = UNUSED;
  private float[] cellAge = UNUSED;

  /** One more than each live cell's age, and zero on empty cells. */
  private float[] lived = UNUSED;

  private boolean stepHasPassed;

  FormulaPlanes(Cover cover, Stencil stencil) {
    this.cover = cover;
    this.stencil = stencil;
  }

  /** An upper bound: each bracket may hold a sum and a product open. */
  static int planesNeeded(Term formula) {
    return (int)
            formula.parts().stream()
                .filter(part -> part instanceof Term.Sum || part instanceof Term.Sense)
                .distinct()
                .count()
        + 2
        + registersNeeded(formula);
  }

  private static int registersNeeded(Term term) {
    if (term instanceof Term.Operation operation) {
      return Math.max(registersNeeded(operation.left()), 1 + registersNeeded(operation.right()));
    }
    return term instanceof Term.Absolute absolute ? 2 + registersNeeded(absolute.inner()) : 0;
  }

  void forgetAges() {
    Arrays.fill(lived, 0);
  }

  /** Takes on a bound formula, or none. Cells keep their ages if both formulas read them. */
  void compile(@Nullable Term formula) {
    boolean hadAges = cellAge.length > 0;
    Arrays.fill(sums, null);
    oldest = 0;
    planesTaken = 0;
    registers.clear();
    instructions.clear();
    depth = UNUSED;
    neighbours = UNUSED;
    cellAge = UNUSED;
    if (formula != null) {
      Operand result = operand(formula, 0);
      if (instructions.isEmpty()) {
        emit(Operator.MULTIPLY, result, ONE, 0);
      }
    }
    if (cellAge.length > 0 && !hadAges) {
      lived = lived.length == 0 ? new float[cellAge.length] : lived;
      forgetAges();
    }
  }

  boolean isOn() {
    return !instructions.isEmpty();
  }

  /** The steps for which potentials may go on changing on a body that does not. */
  int memory() {
    return cellAge.length > 0 ? OLDEST_CELL : 0;
  }

  void passStep() {
    stepHasPassed = true;
  }

  /** The potentials, once the sums and the depths are in. */
  float[] evaluate() {
    if (cellAge.length > 0) {
      stencil.age(cover, lived, stepHasPassed ? 1 : 0, cellAge);
    }
    stepHasPassed = false;
    if (neighbours.length > 0) {
      stencil.spread(cover, cover.mask, neighbours, 1, 0);
    }
    for (int i = 0; i < instructions.size(); i++) {
      Instruction next = instructions.get(i);
      stencil.combine(cover, next.operator, next.left, next.right, next.to);
    }
    return registers.get(0);
  }

  /** Emits what works a term out. It may overwrite the registers from this one up. */
  private Operand operand(Term term, int register) {
    if (term instanceof Term.Operation operation) {
      Operand left = operand(operation.left(), register);
      return emit(operation.operator(), left, operand(operation.right(), register + 1), register);
    }
    if (term instanceof Term.Absolute absolute) {
      Operand inner = operand(absolute.inner(), register);
      return emit(
          Operator.MAX, inner, emit(Operator.MULTIPLY, inner, MINUS_ONE, register + 1), register);
    }
    if (term instanceof Term.Constant number) {
      return Operand.of(number.value());
    }
    if (term instanceof Term.Sum sum) {
      int age = sum.boundAge();
      oldest = Math.max(oldest, age);
      float[] plane = Objects.requireNonNullElseGet(sums[age], this::blankPlane);
      sums[age] = plane;
      return Operand.of(plane);
    }
    return Operand.of(sense((Term.Sense) term));
  }

  private float[] sense(Term.Sense sense) {
    cellAge = planeFor(sense == Term.Sense.CELL_AGE, cellAge);
    neighbours = planeFor(sense == Term.Sense.NEIGHBOURS, neighbours);
    depth = planeFor(sense == Term.Sense.DEPTH, depth);
    return switch (sense) {
      case CELL_AGE -> cellAge;
      case NEIGHBOURS -> neighbours;
      case DEPTH -> depth;
    };
  }

  private float[] planeFor(boolean wanted, float[] kept) {
    return wanted && kept.length == 0 ? blankPlane() : kept;
  }

  private Operand emit(Operator operator, Operand left, Operand right, int register) {
    while (registers.size() <= register) {
      registers.add(blankPlane());
    }
    instructions.add(new Instruction(operator, left, right, registers.get(register)));
    return Operand.of(registers.get(register));
  }

  private float[] blankPlane() {
    if (planesTaken == planes.size()) {
      planes.add(new float[cover.mask.length]);
    }
    float[] plane = planes.get(planesTaken++);
    Arrays.fill(plane, 0);
    return plane;
  }
}
