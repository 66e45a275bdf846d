package org.hexmorph.search.internal.space;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hexmorph.engine.Formula;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Parameters;

/**
 * The terms that a study may add to a set's formula, each times a coefficient. A set holds them in
 * its formula alone, and they are read back from there.
 */
public final class Terms implements Serializable {
  private static final long serialVersionUID = 1;

  /** The most that one set has, and that a study offers. */
  public static final int MOST = 3;

  public static final int MOST_OFFERED = 12;

  private final ArrayList<Formula> offered;

  public Terms(List<Formula> offered) {
    this.offered = new ArrayList<>(offered);
  }

  public List<Formula> offered() {
    return Collections.unmodifiableList(offered);
  }

  public boolean isEmpty() {
    return offered.isEmpty();
  }

  /** The most that a set can have. */
  public int most() {
    return Math.min(MOST, offered.size());
  }

  /** The coefficients as coordinates of a space. No parameter of a user's can have such a name. */
  public List<Parameter> coefficients() {
    return IntStream.rangeClosed(1, offered.size())
        .mapToObj(place -> Parameter.inFormula("term " + place))
        .toList();
  }

  /** A formula with every term whose coefficient is given, and is not 0. */
  public Formula addTo(Formula base, Map<Parameter, Double> values) {
    Formula sum = base;
    List<Parameter> coefficients = coefficients();
    for (int i = 0; i < offered.size(); i++) {
      double coefficient = values.getOrDefault(coefficients.get(i), 0.0);
      sum = coefficient == 0 ? sum : sum.plus(coefficient, offered.get(i));
    }
    return sum;
  }

  /**
   * A formula taken apart.
   *
   * @param coefficients those that are not 0
   */
  public record Split(Formula base, Map<Parameter, Double> coefficients) {}

  /** Undoes {@link #addTo}. */
  public Split split(Formula formula) {
    Map<Parameter, Double> found = new HashMap<>();
    Formula rest = formula;
    while (found.size() < most()) {
      Formula.Addition last = rest.lastAddition().orElse(null);
      int place = last == null ? -1 : offered.indexOf(last.term());
      if (last == null
          || place < 0
          || found.putIfAbsent(coefficients().get(place), last.coefficient()) != null) {
        break;
      }
      rest = last.rest();
    }
    return new Split(rest, found);
  }

  /** How many of them a set has. */
  public int count(Parameters set) {
    return split(set.formula()).coefficients.size();
  }

  /** Such as "no term" and "2 terms". */
  public static String inWords(int count) {
    return count == 0 ? "no term" : count + (count == 1 ? " term" : " terms");
  }
}
