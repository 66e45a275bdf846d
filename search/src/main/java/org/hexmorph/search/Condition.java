package org.hexmorph.search;

import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hexmorph.engine.Decimals;
import org.hexmorph.engine.InputException;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Parameters;
import org.hexmorph.engine.Settings;
import org.hexmorph.search.internal.space.DomainParser;

/**
 * Values of one parameter under all of which a set must do well.
 *
 * @param relative whether they are added to the set's own value
 */
public record Condition(Parameter parameter, List<Double> values, boolean relative) {
  private static final Pattern NAME = Pattern.compile("(\\w+)(?:=(.+)|([+-]\\d+(?:\\.\\d+)?))");
  private static final Pattern EITHER_WAY = Pattern.compile("\\s*(?:\u00b1|\\+-|\\+/-)(.*)");

  /** Reads a list, {@code LO:HI:STEP}, {@code LO:HI} as its ends and middle, or {@code +-D}. */
  public static Condition parse(Parameter parameter, String text, Consumer<String> notices) {
    Matcher eitherWay = EITHER_WAY.matcher(text);
    if (eitherWay.matches()) {
      double by = Decimals.parse(eitherWay.group(1)).map(BigDecimal::doubleValue).orElse(0.0);
      if (by <= 0
          || parameter.kind() == Parameter.Kind.SWITCH
          || (parameter.kind() == Parameter.Kind.WHOLE && by % 1 != 0)) {
        throw InputException.naming(
            "",
            "across." + parameter,
            " is %s, but +- needs a step above 0 that %s can take."
                .formatted(InputException.quote(text), parameter));
      }
      return new Condition(parameter, List.of(-by, 0.0, by), true);
    }
    Domain domain = DomainParser.parse("across", parameter, text, notices);
    return new Condition(
        parameter,
        domain instanceof Domain.Levels levels
            ? levels.values()
            : Stream.of(0.0, 0.5, 1.0).map(domain::at).distinct().toList(),
        false);
  }

  /**
   * A set under every combination of the conditions, by its name. A combination is impossible, and
   * empty, if its values cannot go with the set's.
   */
  public static Map<String, Optional<Parameters>> applyAll(
      List<Condition> conditions, Parameters set) {
    if (conditions.isEmpty()) {
      return Map.of("", Optional.of(set));
    }
    Map<String, Optional<Parameters>> sets = new LinkedHashMap<>();
    Space around = new Space(set.changes(), Map.of());
    for (List<Double> combination :
        Lists.cartesianProduct(Lists.transform(conditions, Condition::values))) {
      Map<Parameter, Double> values = new TreeMap<>();
      StringJoiner name = new StringJoiner(" ");
      for (int i = 0; i < conditions.size(); i++) {
        Condition condition = conditions.get(i);
        values.put(condition.parameter, condition.valueFor(set, combination.get(i)));
        name.add(condition.name(combination.get(i)));
      }
      sets.put(name.toString(), around.point(values));
    }
    return sets;
  }

  /** A set under the combination of conditions that {@link #applyAll} gave this name. */
  public static Settings apply(String name, Settings set) {
    Settings under = set;
    for (String part : Splitter.on(' ').omitEmptyStrings().split(name)) {
      Matcher sides = NAME.matcher(part);
      if (!sides.matches()) {
        throw new InputException(
            "condition is "
                + InputException.quote(name)
                + ", but must be as a study names it, such as latency=0.1 or w+0.001.");
      }
      Parameter parameter = Parameter.inFormula(sides.group(1));
      if (set.isForeign(parameter)) {
        continue;
      }
      under =
          sides.group(2) != null
              ? under.with(parameter, sides.group(2))
              : under.with(
                  parameter, shifted(set.get(parameter), Double.parseDouble(sides.group(3))));
    }
    return under;
  }

  /** A set as its row shows it: with the values that a condition fixes, but without its shifts. */
  public static Parameters shown(String name, Parameters set) {
    return name.contains("=")
        ? apply(name.replaceAll("(^| )[^ =]+(?= |$)", ""), set.changes()).complete()
        : set;
  }

  /** What is left to apply to such a row. */
  public static String shifts(String name) {
    return name.replaceAll("\\S+=\\S+", "").strip();
  }

  private static double shifted(double value, double by) {
    return Decimals.clean(Math.rint((value + by) * 1e14) / 1e14);
  }

  private String name(double value) {
    return parameter.label()
        + (relative
            ? (value < 0 ? "" : "+") + Decimals.exact(value)
            : "=" + parameter.format(value));
  }

  private double valueFor(Parameters set, double value) {
    return relative ? shifted(set.get(parameter), value) : value;
  }

  @Override
  public String toString() {
    return relative
        ? "+-" + Decimals.exact(values.get(2))
        : DomainParser.levels(parameter, values).toString();
  }
}
