package org.hexmorph.engine;

import java.io.Serializable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A complete, valid and immutable set: a value for every declared parameter, and for those that its
 * formula brings.
 */
public final class Parameters implements Serializable {
  private static final long serialVersionUID = 2;

  /** The declared parameters' values by their places, and then those of the formula's own. */
  private final double[] values;

  private final Formula formula;

  Parameters(Settings settings) {
    formula = settings.formula();
    for (Parameter stated : settings.stated()) {
      if (settings.isForeign(stated)) {
        throw Parameter.unknown(stated.label(), own());
      }
    }
    values =
        Stream.concat(Parameter.declared().stream(), own().stream())
            .mapToDouble(settings::get)
            .toArray();
    require(get(Parameter.X) < get(Parameter.Y), Parameter.X, "below", Parameter.Y);
    require(get(Parameter.Z) >= get(Parameter.Y), Parameter.Z, "at least", Parameter.Y);
    require(get(Parameter.R) < get(Parameter.RO), Parameter.R, "below", Parameter.RO);
    require(
        cutStep() == 0 || get(Parameter.CUT_ROWS) <= size(),
        Parameter.CUT_ROWS,
        "at most",
        Parameter.SIZE);
    if (get(Parameter.SKIN) != 0 && get(Parameter.GROWTH) != 0) {
      throw new InputException("growth is simultaneous, but must be queued when skin is true.");
    }
    for (Parameter stated : settings.stated()) {
      if (!has(stated) && get(stated) != stated.standard()) {
        throw new InputException(
                stated
                    + " is "
                    + text(stated)
                    + (stated.yieldsTo(own())
                        ? ", but the formula has a parameter of that name; give that one another."
                        : ", but only a body with a core has it; add layers=2."))
            .about(new InputException.StudyKey("set", stated.label()));
      }
    }
    require(
        get(Parameter.CORE_X) < get(Parameter.CORE_Y), Parameter.CORE_X, "below", Parameter.CORE_Y);
    require(
        get(Parameter.CORE_R) < get(Parameter.CORE_RO),
        Parameter.CORE_R,
        "below",
        Parameter.CORE_RO);
    formula.check(this);
  }

  /**
   * The defaults, changed by space-separated settings such as {@code "X=9 w=0.5"}.
   *
   * @throws InputException if a value or a combination is not allowed
   */
  public static Parameters parse(String settings) {
    return Settings.parse(settings).complete();
  }

  /** These parameters, changed by space-separated settings. */
  public Parameters with(String settings) {
    return Settings.parse(settings, own()).over(changes()).complete();
  }

  /** These parameters with one value changed. */
  public Parameters with(Parameter parameter, double value) {
    return changes().with(parameter, value).complete();
  }

  /** NaN for an own parameter that its formula lacks. */
  public double get(Parameter parameter) {
    if (parameter.group() != Parameter.Group.OWN) {
      return values[parameter.place];
    }
    int nth = own().indexOf(parameter);
    return nth < 0 ? Double.NaN : values[parameter.place + nth];
  }

  /** A value as users read it, or nothing for an own parameter that its formula lacks. */
  public String text(Parameter parameter) {
    if (parameter.equals(Parameter.FORMULA)) {
      return formula.toString();
    }
    return Double.isNaN(get(parameter)) ? "" : parameter.format(get(parameter));
  }

  /** The declared parameters, and then its formula's own. No two have the same name. */
  public List<Parameter> all() {
    return own().isEmpty()
        ? Parameter.declared()
        : Stream.concat(
                Parameter.declared().stream().filter(parameter -> !parameter.yieldsTo(own())),
                own().stream().filter(this::has))
            .toList();
  }

  /**
   * Whether one of its formula's parameters has a name, in any case, so that nothing else may go by
   * it.
   */
  public boolean claims(String name) {
    return own().stream()
        .anyMatch(parameter -> has(parameter) && parameter.label().equalsIgnoreCase(name));
  }

  /** Whether a parameter means anything in this set. The core's do only with two layers. */
  public boolean has(Parameter parameter) {
    return !parameter.yieldsTo(own())
        && (parameter.group() == Parameter.Group.CORE ? hasCore() : !Double.isNaN(get(parameter)));
  }

  /** The values that differ from the defaults. */
  public Settings changes() {
    Map<Parameter, Double> changed = new HashMap<>();
    Settings standard = Settings.NONE.with(Parameter.Y, get(Parameter.Y));
    for (Parameter parameter : all()) {
      if (get(parameter)
          != (parameter.equals(Parameter.Z) ? standard.get(parameter) : parameter.standard())) {
        changed.put(parameter, get(parameter));
      }
    }
    return formula.isExpression() ? Settings.of(changed).with(formula) : Settings.of(changed);
  }

  /** Every value as a stated one, but for Z, which goes on following Y. */
  public Settings spelledOut() {
    Map<Parameter, Double> every = new HashMap<>();
    all().stream().filter(p -> has(p) && !p.equals(Parameter.Z)).forEach(p -> every.put(p, get(p)));
    return changes().over(Settings.of(every));
  }

  public Formula formula() {
    return formula;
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

  private List<Parameter> own() {
    return formula.own();
  }

  void require(boolean holds, Parameter parameter, String relation, Parameter other) {
    if (!holds) {
      throw new InputException(
          parameter
              + " is "
              + text(parameter)
              + ", but must be "
              + relation
              + " "
              + other
              + ", which is "
              + text(other)
              + ".");
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Parameters that
        && Arrays.equals(values, that.values)
        && formula.equals(that.formula);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(values);
  }

  /** The changes from the defaults, in the form that {@link #parse} reads. */
  @Override
  public String toString() {
    return changes().toString();
  }
}
