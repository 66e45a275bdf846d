package org.hexmorph.search;

import com.google.common.base.Joiner;
import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hexmorph.engine.Decimals;
import org.hexmorph.engine.InputException;
import org.hexmorph.engine.InputException.StudyKey;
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
            new StudyKey("across", parameter.label()),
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

  /** One value of a condition. */
  public record Value(Parameter parameter, double value, boolean relative) {
    private static final Pattern NAME = Pattern.compile("(\\w+)(?:=(.+)|([+-]\\d+(?:\\.\\d+)?))");

    private static Optional<Value> parse(String name, Collection<Parameter> own) {
      Matcher sides = NAME.matcher(name);
      if (!sides.matches()) {
        return Optional.empty();
      }
      Parameter parameter = Parameter.exactly(sides.group(1), own);
      try {
        return Optional.of(
            sides.group(2) != null
                ? new Value(parameter, parameter.parse(sides.group(2)), false)
                : new Value(parameter, Double.parseDouble(sides.group(3)), true));
      } catch (InputException noValue) {
        return Optional.empty();
      }
    }

    private double from(double own) {
      return relative ? Decimals.clean(Math.rint((own + value) * 1e14) / 1e14) : value;
    }

    @Override
    public String toString() {
      return parameter.label()
          + (relative
              ? (value < 0 ? "" : "+") + Decimals.exact(value)
              : "=" + parameter.format(value));
    }
  }

  /**
   * One value of each of a study's conditions. It prints as its name, such as {@code latency=0.1
   * w+0.001}.
   */
  public record Case(List<Value> values) {
    /** That of a study without conditions. */
    public static final Case NONE = new Case(List.of());

    /** Reads a name under formulas with these parameters, unless the text is something else. */
    public static Optional<Case> parse(String name, Collection<Parameter> own) {
      List<Optional<Value>> values =
          Splitter.on(' ')
              .omitEmptyStrings()
              .splitToStream(name)
              .map(word -> Value.parse(word, own))
              .toList();
      return Optional.of(new Case(values.stream().flatMap(Optional::stream).toList()))
          .filter(all -> all.values.size() == values.size());
    }

    public boolean isEmpty() {
      return values.isEmpty();
    }

    /** A set ignores the values of another formula's parameters. */
    public Settings applyTo(Settings set) {
      Settings under = set;
      for (Value one : values) {
        under =
            set.isForeign(one.parameter)
                ? under
                : under.with(one.parameter, one.from(set.get(one.parameter)));
      }
      // Another formula takes the place of its own, and of that one's parameters.
      return under.formula().equals(set.formula()) ? under : under.withoutForeign();
    }

    public Parameters applyTo(Parameters set) {
      return isEmpty() ? set : applyTo(set.changes()).complete();
    }

    /** A set as its row shows it: with the values that are fixed here, but without the shifts. */
    public Parameters shown(Parameters set) {
      return only(false).applyTo(set);
    }

    /** What is left to apply to such a row. */
    public Case shifts() {
      return only(true);
    }

    private Case only(boolean relative) {
      return new Case(values.stream().filter(one -> one.relative == relative).toList());
    }

    @Override
    public String toString() {
      return Joiner.on(' ').join(values);
    }
  }

  /**
   * A set in every case of the conditions. One is impossible, and empty, if its values cannot go
   * with the set's.
   */
  public static Map<Case, Optional<Parameters>> applyAll(
      List<Condition> conditions, Parameters set) {
    Map<Case, Optional<Parameters>> sets = new LinkedHashMap<>();
    for (List<Value> values :
        Lists.cartesianProduct(Lists.transform(conditions, Condition::each))) {
      Case one = new Case(List.copyOf(values));
      try {
        sets.put(one, Optional.of(one.applyTo(set)));
      } catch (InputException impossible) {
        sets.put(one, Optional.empty());
      }
    }
    return sets;
  }

  private List<Value> each() {
    return values.stream().map(value -> new Value(parameter, value, relative)).toList();
  }

  @Override
  public String toString() {
    return relative
        ? "+-" + Decimals.exact(values.get(2))
        : DomainParser.levels(parameter, values).toString();
  }

  /** Whether it lists the values of a parameter, so that a set's own is never run. */
  public boolean replaces(Parameter other) {
    return !relative && parameter.equals(other);
  }
}
