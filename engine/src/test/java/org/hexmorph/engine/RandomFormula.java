package org.hexmorph.engine;

import java.util.List;
import java.util.Random;
import java.util.function.BinaryOperator;
import java.util.function.Function;

/** A formula's text, and its value in plain floats, given those of its names. */
record RandomFormula(String text, Function<Function<String, Float>, Float> value) {
  static final List<String> SENSES =
      List.of("sumX", "sumY", "sum(2)", "sum(0)", "neighbours", "cellAge");

  static RandomFormula of(Random random) {
    return of(random, 4);
  }

  private static RandomFormula of(Random random, int depth) {
    if (depth == 0 || random.nextInt(6) == 0) {
      float number = random.nextInt(30) / 8f;
      String name = random.nextInt(6) == 0 ? "w" : SENSES.get(random.nextInt(SENSES.size()));
      return random.nextInt(4) == 0
          ? new RandomFormula(Float.toString(number), names -> number)
          : new RandomFormula(name, names -> names.apply(name));
    }
    RandomFormula a = of(random, depth - 1);
    RandomFormula b = of(random, depth - 1);
    return switch (random.nextInt(8)) {
      case 0 -> a.join("(%s+%s)", b, (x, y) -> x + y);
      case 1 -> a.join("(%s - %s)", b, (x, y) -> x - y);
      case 2 -> a.join("(%s*%s)", b, (x, y) -> x * y);
      case 3 -> a.join("(%s/%s)", b, (x, y) -> x / y);
      case 4 -> a.join("min(%s,%s)", b, Math::min);
      case 5 -> a.join("max(%s,%s)", b, Math::max);
      case 6 -> a.join("(-%s-%s*2/3)", b, (x, y) -> -x - y * 2 / 3);
      default -> a.join("abs(%s)", b, (x, y) -> Math.abs(x));
    };
  }

  private RandomFormula join(String form, RandomFormula other, BinaryOperator<Float> operator) {
    return new RandomFormula(
        form.formatted(text, other.text),
        names -> operator.apply(value.apply(names), other.value.apply(names)));
  }
}
