package org.hexmorph.search;

import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hexmorph.engine.InputException;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Parameters;

/** The parameter sets that a study may try. */
public final class Space {
  private final Map<Parameter, Double> fixed = new EnumMap<>(Parameter.class);
  private final Map<Parameter, Domain> varied = new EnumMap<>(Parameter.class);
  private final Parameters largest;

  /** Varying a parameter overrides fixing it. Refuses a space without one valid point. */
  Space(Map<Parameter, Double> fixed, Map<Parameter, Domain> varied) {
    this.fixed.putAll(fixed);
    this.varied.putAll(varied);
    this.fixed.keySet().removeAll(varied.keySet());
    largest = mostPermissive();
  }

  /** The varied parameters, in the order of {@link Parameter}. */
  public Map<Parameter, Domain> varied() {
    return Collections.unmodifiableMap(varied);
  }

  public Map<Parameter, Double> fixed() {
    return Collections.unmodifiableMap(fixed);
  }

  /** A valid point that needs the most memory, or nearly. */
  public Parameters largest() {
    return largest;
  }

  /** The point with these varied values, unless they cannot go together. */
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

  private Parameters mostPermissive() {
    Set<Parameter> high =
        EnumSet.of(Parameter.Y, Parameter.Z, Parameter.RO, Parameter.K, Parameter.SIZE);
    Map<Parameter, Double> corner = new EnumMap<>(Parameter.class);
    varied.forEach(
        (parameter, domain) -> corner.put(parameter, domain.at(high.contains(parameter) ? 1 : 0)));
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
          "No point of --set and --vary is valid: at best " + e.getMessage(), e);
    }
  }
}
