package org.hexmorph.engine.internal.step;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hexmorph.engine.internal.formula.Operator;
import org.hexmorph.engine.internal.formula.Term;
import org.jspecify.annotations.Nullable;

/**
 * Works a formula out on whole planes, one operation after another, so that a step allocates
 * nothing.
 */
final class FormulaPlanes {

  private static final Operand ONE = Operand.of(1);
  private static final Operand MINUS_ONE = Operand.of(-1);

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Instruction(Operator operator, Operand left, Operand right, float[] to) {}

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Sensing(Sense.Plane plane, float[] to) {}

  final Sense.Surroundings surroundings;

  /** By age, the sums of tokens that the formula reads. {@link Tokens} fills them. */
  final float[] @Nullable [] sums = new float[65][];

  /** The oldest age among those. */
  int oldest;

  /** The steps for which potentials may go on changing on a body that does not. */
  int memory;

  private final Cover cover;
  private final Stencil stencil;
  private final List<float[]> planes = new ArrayList<>();
  private final List<float[]> registers = new ArrayList<>();
  private final List<Instruction> instructions = new ArrayList<>();
  private final Map<Sense, Sense.Plane> opened = new HashMap<>();
  private final List<Sensing> sensings = new ArrayList<>();
  private int planesTaken;

  private boolean stepHasPassed;

  FormulaPlanes(Cover cover, Stencil stencil) {
    this.cover = cover;
    this.stencil = stencil;
    surroundings = new Sense.Surroundings(cover, stencil);
  }

  /** An upper bound: each bracket may hold a sum and a product open. */
  static int planesNeeded(Term formula) {
    return (int)
            formula.parts().stream()
                .filter(part -> part instanceof Term.Sum || part instanceof Term.Sensed)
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

  void forget() {
    sensings.forEach(sensing -> sensing.plane.forget());
  }

  /** Takes on a bound formula, or none. A sense keeps its memory if both formulas read it. */
  void compile(@Nullable Term formula) {
    List<Sense.Plane> before = sensings.stream().map(Sensing::plane).toList();
    Arrays.fill(sums, null);
    oldest = 0;
    planesTaken = 0;
    registers.clear();
    instructions.clear();
    sensings.clear();
    if (formula != null) {
      Operand result = operand(formula, 0);
      if (instructions.isEmpty()) {
        emit(Operator.MULTIPLY, result, ONE, 0);
      }
    }
    memory = 0;
    for (Sensing sensing : sensings) {
      memory = Math.max(memory, sensing.plane.memory());
      if (!before.contains(sensing.plane)) {
        sensing.plane.forget();
      }
    }
  }

  boolean isOn() {
    return !instructions.isEmpty();
  }

  void passStep() {
    stepHasPassed = true;
  }

  /** The potentials, once the sums and the depths are in. */
  float[] evaluate() {
    for (int i = 0; i < sensings.size(); i++) {
      sensings.get(i).plane.fill(sensings.get(i).to, stepHasPassed);
    }
    stepHasPassed = false;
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
    return Operand.of(planeOf(Senses.of((Term.Sensed) term)));
  }

  private float[] planeOf(Sense sense) {
    Sense.Plane plane = opened.computeIfAbsent(sense, unopened -> sense.open(surroundings));
    for (Sensing sensing : sensings) {
      if (sensing.plane.equals(plane)) {
        return sensing.to;
      }
    }
    float[] to = blankPlane();
    sensings.add(new Sensing(plane, to));
    return to;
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
