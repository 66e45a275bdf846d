package org.hexmorph.engine.internal.formula;

/** The arithmetic of formulas, on 32-bit floats. A sign and {@code abs} are made of these. */
public enum Operator {
  ADD,
  SUBTRACT,
  MULTIPLY,
  DIVIDE,
  MIN,
  MAX;

  public float apply(float left, float right) {
    return switch (this) {
      case ADD -> left + right;
      case SUBTRACT -> left - right;
      case MULTIPLY -> left * right;
      case DIVIDE -> left / right;
      // Spelt out, as not every platform's own passes a NaN on.
      case MIN -> Float.isNaN(left) || Float.isNaN(right) ? Float.NaN : Math.min(left, right);
      case MAX -> Float.isNaN(left) || Float.isNaN(right) ? Float.NaN : Math.max(left, right);
    };
  }
}
