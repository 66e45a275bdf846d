package org.hexmorph.search.internal.space;

import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hexmorph.engine.Decimals;
import org.hexmorph.engine.InputException;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Parameters;
import org.hexmorph.engine.Preset;
import org.hexmorph.search.Domain;

/** The parameter sets that a study may try: some values fixed, and the others varied. */
public final class Region {
  private final Map<Parameter, Double> fixed = new EnumMap<>(Parameter.class);
  private final Map<Parameter, Domain> varied = new EnumMap<>(Parameter.class);

  /** Varying a parameter overrides fixing it. */
  public Region(Map<Parameter, Double> fixed, Map<Parameter, Domain> varied) {
    this.fixed.putAll(fixed);
    this.varied.putAll(varied);
    this.fixed.keySet().removeAll(varied.keySet());
  }

  public Map<Parameter, Domain> varied() {
    return Collections.unmodifiableMap(varied);
  }

  public Map<Parameter, Double> fixed() {
    return Collections.unmodifiableMap(fixed);
  }

  /** The point with these further values, unless they cannot go together. */
  public Optional<Parameters> point(Map<Parameter, Double> values) {
    try {
      return Optional.of(at(values));
    } catch (InputException e) {
      return Optional.empty();
    }
  }

  public Parameters at(Map<Parameter, Double> values) {
    Map<Parameter, Double> all = new EnumMap<>(Parameter.class);
    all.putAll(fixed);
    all.putAll(values);
    return Parameters.of(all);
  }

  /** A set's varied values, in the order of {@link #varied}. */
  public double[] coordinates(Parameters set) {
    return varied.keySet().stream().mapToDouble(set::get).toArray();
  }

  public Map<Parameter, Double> named(double[] coordinates) {
    Map<Parameter, Double> values = new EnumMap<>(Parameter.class);
    varied.keySet().forEach(parameter -> values.put(parameter, coordinates[values.size()]));
    return values;
  }

  /** The lowest or the highest value that a parameter can have here. */
  public double extreme(Parameter parameter, boolean highest) {
    Domain domain = varied.get(parameter);
    return domain != null
        ? domain.at(highest ? 1 : 0)
        : fixed.getOrDefault(parameter, Preset.REFERENCE.parameters().get(parameter));
  }

  /** The number of combinations of the varied values, valid or not. */
  public double combinations() {
    return varied.values().stream().mapToDouble(Region::count).reduce(1, (a, b) -> a * b);
  }

  /** One of the combinations. The last parameter changes fastest. */
  public Map<Parameter, Double> combination(long index) {
    Map<Parameter, Double> values = new EnumMap<>(Parameter.class);
    long block = (long) combinations();
    for (Map.Entry<Parameter, Domain> entry : varied.entrySet()) {
      long count = count(entry.getValue());
      block /= count;
      values.put(entry.getKey(), nth(entry.getValue(), (int) (index / block % count)));
    }
    return values;
  }

  private static long count(Domain domain) {
    return domain instanceof Domain.Range range
        ? 1 + Math.round((range.high() - range.low()) / grain(range))
        : ((Domain.Levels) domain).values().size();
  }

  private static double nth(Domain domain, int n) {
    return domain instanceof Domain.Range range
        ? Decimals.round(range.low() + n * grain(range))
        : ((Domain.Levels) domain).values().get(n);
  }

  private static double grain(Domain.Range range) {
    return range.parameter().kind() == Parameter.Kind.REAL
        ? 1e-4
        : range.parameter() == Parameter.SIZE ? 2 : 1;
  }

  /**
   * A valid point that needs the most memory, or nearly.
   *
   * @throws InputException if there is no valid point
   */
  public Parameters largest() {
    Set<Parameter> high =
        EnumSet.of(
            Parameter.Y,
            Parameter.Z,
            Parameter.RO,
            Parameter.K,
            Parameter.SIZE,
            Parameter.TOKENS,
            Parameter.HALVE_STEP,
            Parameter.LAYERS,
            Parameter.CORE_Y,
            Parameter.CORE_RO,
            Parameter.CORE_K);
    Map<Parameter, Double> corner = new EnumMap<>(Parameter.class);
    varied
        .keySet()
        .forEach(parameter -> corner.put(parameter, extreme(parameter, high.contains(parameter))));
    // Y alone is bounded from both sides, by X and by Z.
    Domain ys = varied.get(Parameter.Y);
    for (int i = 64; ys != null && i >= 0; i--) {
      Map<Parameter, Double> lower = new EnumMap<>(corner);
      lower.put(Parameter.Y, ys.at(i / 64.0));
      if (point(lower).isPresent()) {
        return at(lower);
      }
    }
    try {
      return at(corner);
    } catch (InputException e) {
      throw new InputException(
          "No combination of the fixed and varied values is valid: at best " + e.getMessage(), e);
    }
  }
}
