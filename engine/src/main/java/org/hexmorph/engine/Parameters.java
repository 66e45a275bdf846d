package org.hexmorph.engine;

import static java.util.stream.Collectors.joining;

import java.io.Serializable;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A complete, valid and immutable set of model parameters. */
public final class Parameters implements Serializable {
  private static final long serialVersionUID = 1;
  private static final Parameter[] ALL = Parameter.values();

  private final double[] values;

  private Parameters(double[] values) {
    this.values = values;
    require(x() < y(), Parameter.X, "below", Parameter.Y);
    require(get(Parameter.Z) >= y(), Parameter.Z, "at least", Parameter.Y);
    require(get(Parameter.R) < get(Parameter.RO), Parameter.R, "below", Parameter.RO);
    require(cutStep() == 0 || cutRows() <= size(), Parameter.CUT_ROWS, "at most", Parameter.SIZE);
    if (is(Parameter.SKIN) && is(Parameter.GROWTH)) {
      throw new InputException("growth is simultaneous, but must be queued when skin is true.");
    }
    for (int i = 0; !hasCore() && i < values.length; i++) {
      if (ALL[i].needsCore() && values[i] != ALL[i].standard()) {
        throw new InputException(
            "%s is %s, but only a body with a core has it; add layers=2."
                .formatted(ALL[i].label(), text(ALL[i])));
      }
    }
    require(
        get(Parameter.CORE_X) < get(Parameter.CORE_Y), Parameter.CORE_X, "below", Parameter.CORE_Y);
    require(
        get(Parameter.CORE_R) < get(Parameter.CORE_RO),
        Parameter.CORE_R,
        "below",
        Parameter.CORE_RO);
  }

  /**
   * The defaults, changed as given.
   *
   * @throws InputException if a value or a combination is not allowed
   */
  public static Parameters of(Map<Parameter, Double> changes) {
    double[] values = Arrays.stream(ALL).mapToDouble(Parameter::standard).toArray();
    changes.forEach(
        (parameter, value) -> {
          parameter.check(value);
          values[parameter.ordinal()] = value + 0.0; // No negative zero.
        });
    if (!changes.containsKey(Parameter.Z)) {
      values[Parameter.Z.ordinal()] = standardZ(values[Parameter.Y.ordinal()]);
    }
    return new Parameters(values);
  }

  /** The defaults, changed by space-separated settings such as {@code "X=9 w=0.5"}. */
  public static Parameters parse(String settings) {
    return of(Map.of()).with(settings);
  }

  /** These parameters, changed by space-separated settings. */
  public Parameters with(String settings) {
    Map<Parameter, Double> changed = changes();
    for (String text : settings.strip().split("\\s+", -1)) {
      if (!text.isEmpty()) {
        Assignment setting = Assignment.parse(text);
        Parameter parameter = Parameter.named(setting.name());
        changed.put(parameter, parameter.parse(setting.value()));
      }
    }
    return of(changed);
  }

  /** These parameters with one value changed. */
  public Parameters with(Parameter parameter, double value) {
    Map<Parameter, Double> changed = changes();
    changed.put(parameter, value);
    return of(changed);
  }

  public double get(Parameter parameter) {
    return values[parameter.ordinal()];
  }

  /** A value as users read it. */
  public String text(Parameter parameter) {
    return parameter.format(get(parameter));
  }

  /** A new map of the values that differ from the defaults. */
  public Map<Parameter, Double> changes() {
    Map<Parameter, Double> changes = new EnumMap<>(Parameter.class);
    for (Parameter parameter : ALL) {
      if (get(parameter) != (parameter == Parameter.Z ? standardZ(y()) : parameter.standard())) {
        changes.put(parameter, get(parameter));
      }
    }
    return changes;
  }

  public int size() {
    return (int) get(Parameter.SIZE);
  }

  /** The step of the amputation, or 0 for none. */
  public int cutStep() {
    return (int) get(Parameter.CUT_STEP);
  }

  /** Whether the body has two layers. */
  public boolean hasCore() {
    return get(Parameter.LAYERS) == 2;
  }

  /** The model of the core alone, which has formula 1, no skin, and the body's faults. */
  Parameters ofCore() {
    Map<Parameter, Double> own = new EnumMap<>(Parameter.class);
    for (Parameter parameter : ALL) {
      if (parameter.ofCore() != parameter) {
        own.put(parameter, get(parameter.ofCore()));
      }
    }
    for (Parameter shared :
        List.of(Parameter.SIZE, Parameter.CONTACT_LOSS, Parameter.LATENCY, Parameter.TOKENS)) {
      own.put(shared, get(shared));
    }
    return of(own);
  }

  int cutRows() {
    return (int) get(Parameter.CUT_ROWS);
  }

  int x() {
    return (int) get(Parameter.X);
  }

  int y() {
    return (int) get(Parameter.Y);
  }

  boolean inherits() {
    return get(Parameter.K) > 0;
  }

  /** Whether a body stays as it is for ever, once its cells and its tokens are still. */
  boolean canSettle() {
    return !hasCore() && get(Parameter.CONTACT_LOSS) == 0 && get(Parameter.LATENCY) == 0;
  }

  /** Whether a switch is on its second choice. */
  boolean is(Parameter choice) {
    return get(choice) != 0;
  }

  /** The weight in the potential of the tokens of one age, from 1 to Y. */
  public double weight(int age) {
    double young = age <= x() ? 1 : 0;
    return is(Parameter.FORMULA) ? 1 - get(Parameter.W) * young : young - get(Parameter.W);
  }

  private static double standardZ(double y) {
    return Math.max(Parameter.Z.standard(), y + 1);
  }

  private void require(boolean holds, Parameter parameter, String relation, Parameter other) {
    if (!holds) {
      throw new InputException(
          "%s is %s, but must be %s %s, which is %s."
              .formatted(parameter.label(), text(parameter), relation, other.label(), text(other)));
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Parameters that && Arrays.equals(values, that.values);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(values);
  }

  /** The changes from the defaults, in the form that {@link #parse} reads. */
  @Override
  public String toString() {
    return changes().keySet().stream().map(p -> p.label() + "=" + text(p)).collect(joining(" "));
  }
}
