package org.hexmorph.search;

import com.google.common.collect.Maps;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.hexmorph.engine.Decimals;
import org.hexmorph.engine.Formula;
import org.hexmorph.engine.InputException;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Parameters;
import org.hexmorph.engine.Settings;
import org.hexmorph.engine.Simulation;
import org.hexmorph.search.internal.space.Terms;

/**
 * The parameter sets that a study may try: some values fixed, the others varied, and perhaps terms
 * added to the formula.
 */
public final class Space {
  /** A range of small numbers has at least so many values, as they keep four significant digits. */
  private static final long FINE_VALUES = 10_000;

  private static final Set<Parameter> COSTLY =
      Set.of(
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

  private final Settings fixed;
  private final Map<Parameter, Domain> varied;
  private final Terms terms;
  private final List<Parameter> dimensions;

  /** The formulas by their coordinates, and the coordinates that its sets may have. */
  private final List<Formula> places;

  private final List<Double> formulaLevels;

  /** Varying a parameter overrides fixing it. */
  public Space(Settings fixed, Map<Parameter, Domain> varied) {
    this(fixed, varied, List.of());
  }

  /** The same, where a set may add a few of some terms to its formula. */
  public Space(Settings fixed, Map<Parameter, Domain> varied, List<Formula> terms) {
    this.fixed = fixed.only(parameter -> !varied.containsKey(parameter));
    this.varied = Collections.unmodifiableMap(new TreeMap<>(varied));
    this.terms = new Terms(terms);
    dimensions =
        Stream.concat(this.varied.keySet().stream(), this.terms.coefficients().stream()).toList();
    Domain.Levels formulas =
        varied.get(Parameter.FORMULA) instanceof Domain.Levels levels
            ? levels
            : new Domain.Levels(List.of(0.0), "", List.of(fixed.formula()));
    places = formulas.formulas();
    formulaLevels = formulas.values();
  }

  /** The terms that a set may add to its formula. */
  public List<Formula> terms() {
    return terms.offered();
  }

  /** How many of them a set has. */
  public int termCount(Parameters set) {
    return terms.count(set);
  }

  /**
   * The varied parameters, and then a coefficient for each term, which is 0 in a set without it.
   */
  public List<Parameter> dimensions() {
    return dimensions;
  }

  /** In the order of the parameters. */
  public Map<Parameter, Domain> varied() {
    return varied;
  }

  public Settings fixed() {
    return fixed;
  }

  /** The point with these further values, unless they cannot go together. */
  public Optional<Parameters> point(Map<Parameter, Double> values) {
    try {
      return Optional.of(at(values));
    } catch (InputException e) {
      return Optional.empty();
    }
  }

  /** A set has no part in the parameters of the other formulas. */
  public Parameters at(Map<Parameter, Double> values) {
    Double place = values.get(Parameter.FORMULA);
    Formula chosen =
        place == null
            ? fixed.formula()
            : (varied.containsKey(Parameter.FORMULA) ? places : Formula.PAPERS)
                .get(place.intValue());
    Formula formula = terms.addTo(chosen, values);
    Settings base = formula.equals(fixed.formula()) ? fixed : fixed.with(formula);
    return base.withoutForeign()
        .with(
            Maps.filterKeys(
                values,
                parameter -> !base.isForeign(parameter) && !parameter.equals(Parameter.FORMULA)))
        .complete();
  }

  /**
   * A set's value of a varied parameter: NaN if its formula lacks that, and a place for its
   * formula.
   */
  public double coordinate(Parameters set, Parameter parameter) {
    return parameter.equals(Parameter.FORMULA)
        ? place(terms.split(set.formula()).base())
        : set.get(parameter);
  }

  /** The coordinate of a formula, or 0 for one that it cannot have. */
  public double place(Formula formula) {
    return Math.max(0, places.indexOf(formula));
  }

  /** A set's values in the order of {@link #dimensions}. */
  public double[] coordinates(Parameters set) {
    Map<Parameter, Double> coefficients = terms.split(set.formula()).coefficients();
    return dimensions.stream()
        .mapToDouble(
            one ->
                varied.containsKey(one)
                    ? coordinate(set, one)
                    : coefficients.getOrDefault(one, 0.0))
        .toArray();
  }

  public Map<Parameter, Double> named(double[] coordinates) {
    Map<Parameter, Double> values = new TreeMap<>();
    dimensions.forEach(parameter -> values.put(parameter, coordinates[values.size()]));
    return values;
  }

  /** The varied values at a position, which is from 0 to 1 for each. */
  public Map<Parameter, Double> sampled(double[] position) {
    Map<Parameter, Double> values = new TreeMap<>();
    varied.forEach(
        (parameter, domain) -> values.put(parameter, domain.at(position[values.size()])));
    return values;
  }

  /** The lowest or the highest value that a parameter can have here. */
  public double extreme(Parameter parameter, boolean highest) {
    Domain domain = varied.get(parameter);
    return domain != null ? domain.at(highest ? 1 : 0) : fixed.get(parameter);
  }

  /** The number of combinations of the varied values, valid or not. */
  public double combinations() {
    return !terms.isEmpty()
        ? Double.POSITIVE_INFINITY
        : varied.values().stream().mapToDouble(Space::count).reduce(1, (a, b) -> a * b);
  }

  /** One of the combinations. The last parameter changes fastest. */
  public Map<Parameter, Double> combination(long index) {
    Map<Parameter, Double> values = new TreeMap<>();
    long block = (long) combinations();
    for (Map.Entry<Parameter, Domain> entry : varied.entrySet()) {
      long count = count(entry.getValue());
      block /= count;
      values.put(entry.getKey(), nth(entry.getValue(), (int) (index / block % count)));
    }
    return values;
  }

  private static long count(Domain domain) {
    if (!(domain instanceof Domain.Range range)) {
      return ((Domain.Levels) domain).values().size();
    }
    long count = 1 + Math.round((range.high() - range.low()) / grain(range));
    return range.parameter().kind() == Parameter.Kind.REAL
            && range.low() < range.high()
            && range.low() < 0.1
            && range.high() > -0.1
        ? Math.max(FINE_VALUES, count)
        : count;
  }

  private static double nth(Domain domain, int n) {
    return domain instanceof Domain.Range range
        ? Decimals.clean(range.low() + n * grain(range))
        : ((Domain.Levels) domain).values().get(n);
  }

  private static double grain(Domain.Range range) {
    return range.parameter().kind() == Parameter.Kind.REAL
        ? 1e-4
        : range.parameter().equals(Parameter.SIZE) ? 2 : 1;
  }

  /**
   * A valid point that needs the most memory, or nearly.
   *
   * @throws InputException if a formula has no valid point
   */
  public Parameters largest() {
    return formulaLevels.stream()
        .map(this::largest)
        .max(Comparator.comparingLong(Simulation::bytesNeeded))
        .orElseThrow();
  }

  private Parameters largest(double formula) {
    Map<Parameter, Double> corner = new TreeMap<>();
    varied
        .keySet()
        .forEach(
            parameter -> corner.put(parameter, extreme(parameter, COSTLY.contains(parameter))));
    corner.replace(Parameter.FORMULA, formula);
    terms.coefficients().forEach(coefficient -> corner.put(coefficient, 1.0));
    // Y alone is bounded from both sides, by X and by Z.
    Domain ys = varied.get(Parameter.Y);
    for (int i = 64; ys != null && i >= 0; i--) {
      Map<Parameter, Double> lower = new TreeMap<>(corner);
      lower.put(Parameter.Y, ys.at(i / 64.0));
      if (point(lower).isPresent()) {
        return at(lower);
      }
    }
    try {
      return at(corner);
    } catch (InputException e) {
      throw varied.isEmpty() || e.key().isPresent()
          ? e
          : new InputException(
              "No combination of the fixed and varied values is valid, not even the likeliest: "
                  + e.sentence(),
              e);
    }
  }

  /** The formula that a coordinate stands for. */
  public Formula formula(double coordinate) {
    return places.get(varied.containsKey(Parameter.FORMULA) ? (int) coordinate : 0);
  }

  /** A coordinate as users read it. */
  public String text(Parameter parameter, double coordinate) {
    return parameter.equals(Parameter.FORMULA)
        ? formula(coordinate).toString()
        : parameter.format(coordinate);
  }

  /** The formulas that its sets may have, before any term is added. */
  public List<Formula> formulas() {
    return formulaLevels.stream().map(this::formula).toList();
  }

  /** Whether its sets may differ in more than the paper's two formulas. */
  public boolean variesExpression() {
    return varied.containsKey(Parameter.FORMULA)
        && formulas().stream().anyMatch(Formula::isExpression);
  }

  /** The parameters that its formulas and its terms bring. */
  public List<Parameter> own() {
    return Stream.concat(formulas().stream(), terms().stream())
        .flatMap(formula -> formula.own().stream())
        .distinct()
        .toList();
  }

  /** Whether each varied parameter means something under each of its formulas. */
  public boolean isCrossed() {
    return varied.keySet().stream()
        .filter(parameter -> parameter.group() == Parameter.Group.OWN)
        .allMatch(
            parameter ->
                formulas().stream().allMatch(formula -> formula.own().contains(parameter)));
  }
}
