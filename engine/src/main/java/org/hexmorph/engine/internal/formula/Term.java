package org.hexmorph.engine.internal.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.hexmorph.engine.Parameter;

/** A part of a formula. */
public sealed interface Term {
  /** A number. */
  record Constant(float value) implements Term {}

  /** A parameter. */
  record Named(Parameter parameter) implements Term {}

  /** A cell's tokens from age 1 to an age. */
  record Sum(Term age) implements Term {
    public int boundAge() {
      return (int) ((Constant) age).value;
    }
  }

  /** What else a cell knows, by its name. */
  record Sensed(String word) implements Term {}

  /** Two terms, worked out and then combined. */
  record Operation(Operator operator, Term left, Term right) implements Term {
    public boolean isSum() {
      return operator == Operator.ADD || operator == Operator.SUBTRACT;
    }
  }

  /** A term without its sign. */
  record Absolute(Term inner) implements Term {}

  /**
   * If it is a sense whose name is not reserved: the own parameter that it is once it has a value.
   */
  default Optional<Parameter> namesake() {
    return this instanceof Sensed sensed && !ReservedNames.isOfTheModel(sensed.word)
        ? Optional.of(Parameter.inFormula(sensed.word))
        : Optional.empty();
  }

  /** With parameters in place of the senses whose names have been given values. */
  default Term claimed(Predicate<Parameter> hasValue) {
    if (this instanceof Operation operation) {
      return new Operation(
          operation.operator, operation.left.claimed(hasValue), operation.right.claimed(hasValue));
    }
    return this instanceof Absolute absolute
        ? new Absolute(absolute.inner.claimed(hasValue))
        : namesake().filter(hasValue).<Term>map(Named::new).orElse(this);
  }

  /** This term and all within it. */
  default List<Term> parts() {
    List<Term> parts = new ArrayList<>(List.of(this));
    for (int i = 0; i < parts.size(); i++) {
      Term term = parts.get(i);
      if (term instanceof Operation operation) {
        parts.addAll(List.of(operation.left, operation.right));
      } else if (term instanceof Absolute absolute) {
        parts.add(absolute.inner);
      } else if (term instanceof Sum sum) {
        parts.add(sum.age);
      }
    }
    return parts;
  }

  /** What it adds up or subtracts, which may be itself alone. */
  default List<Term> addends() {
    List<Term> addends = new ArrayList<>();
    Term rest = this;
    for (; rest instanceof Operation sum && sum.isSum(); rest = sum.left) {
      addends.add(sum.right);
    }
    addends.add(rest);
    return addends;
  }

  /**
   * Whether it differs from another term only by factors and divisors that are the same for every
   * cell.
   */
  default boolean isMultipleOf(Term other) {
    return unscaled().equals(other.unscaled());
  }

  private Term unscaled() {
    if (this instanceof Operation product
        && product.operator == Operator.MULTIPLY
        && !product.left.differsByCell()) {
      return product.right.unscaled();
    }
    return this instanceof Operation product
            && (product.operator == Operator.MULTIPLY || product.operator == Operator.DIVIDE)
            && !product.right.differsByCell()
        ? product.left.unscaled()
        : this;
  }

  default boolean differsByCell() {
    return parts().stream().anyMatch(term -> term instanceof Sum || term instanceof Sensed);
  }

  /** With numbers for its parameters, and with all that is the same for every cell worked out. */
  default Term boundTo(ToDoubleFunction<Parameter> values) {
    if (this instanceof Named named) {
      return new Constant((float) values.applyAsDouble(named.parameter));
    }

    if (this instanceof Sum sum) {
      Sum bound = new Sum(sum.age.boundTo(values));
      return bound.boundAge() == 0 ? new Constant(0) : bound;
    }
    if (this instanceof Absolute absolute) {
      Term inner = absolute.inner.boundTo(values);
      return inner instanceof Constant number
          ? new Constant(Math.abs(number.value))
          : new Absolute(inner);
    }
    if (this instanceof Operation operation) {
      Term left = operation.left.boundTo(values);
      Term right = operation.right.boundTo(values);
      return left instanceof Constant one && right instanceof Constant other
          ? new Constant(operation.operator.apply(one.value, other.value))
          : new Operation(operation.operator, left, right);
    }
    return this;
  }

  /** The value of a bound term for one cell, which gives its sums and senses. */
  default float value(ToDoubleFunction<Term> cell) {
    if (this instanceof Operation operation) {
      return operation.operator.apply(operation.left.value(cell), operation.right.value(cell));
    }
    if (this instanceof Absolute absolute) {
      return Math.abs(absolute.inner.value(cell));
    }
    return this instanceof Constant number ? number.value : (float) cell.applyAsDouble(this);
  }
}
