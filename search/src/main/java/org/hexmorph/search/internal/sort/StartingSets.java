package org.hexmorph.search.internal.sort;

import static org.hexmorph.engine.InputException.require;

import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.hexmorph.engine.Decimals;
import org.hexmorph.engine.Formula;
import org.hexmorph.engine.InputException;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Parameters;
import org.hexmorph.engine.Settings;
import org.hexmorph.search.Domain;
import org.hexmorph.search.Space;
import org.hexmorph.search.internal.draft.Offer;
import org.hexmorph.search.internal.draft.Statements;
import org.hexmorph.search.internal.space.DomainParser;
import org.hexmorph.search.internal.space.NaturalUnits;
import org.hexmorph.search.internal.space.Terms;

/**
 * Lays a search's space out, fits it to the sets that it starts from, and them to what the user has
 * fixed.
 */
final class StartingSets {
  private static final int MAX_SETS = 200;

  private final Sort.Asked asked;
  private final Statements said;
  private final Offer offer;

  /** Without the terms that the search is offered, whose coefficients it goes on to tune. */
  private final List<Settings> sets;

  /** What a set has where it states nothing. */
  private final Settings base;

  /** The fixed values, and the ranges, which {@link #admit} changes so that they hold the sets. */
  private Settings values;

  private final Map<Parameter, Domain> domains;

  StartingSets(Sort.Asked asked) {
    this.asked = asked;
    said = asked.said();
    offer = asked.terms().isEmpty() ? asked.terms() : asked.terms().with(inheritedTerms());

    require(
        asked.sets().size() <= MAX_SETS,
        "A search starts from at most %d sets, but got %d; sweep them first, and start from that study."
            .formatted(MAX_SETS, asked.sets().size()));
    sets = asked.sets().stream().map(set -> withoutTerms(set.stated())).toList();
    said.open.stream()
        .findFirst()
        .ifPresent(
            open -> {
              throw new InputException(
                  "--vary %s needs a range, such as %1$s=LO:HI; only a sweep finds its own."
                      .formatted(open));
            });
    asked.inherited().filter(any -> !asked.hasPreset()).ifPresent(this::inheritRanges);
    base =
        said.fixed.over(
            formulaOfSets()
                .over(asked.beneath().apply(sets.isEmpty() ? Settings.NONE : sets.get(0))));
    values = base;
    domains = new TreeMap<>(said.varied);
  }

  /**
   * Those that an earlier search added to the sets. Left in their formulas, they would count as
   * none.
   */
  private List<Formula> inheritedTerms() {
    return asked.inherited().stream()
        .flatMap(earlier -> earlier.terms().stream())
        .filter(term -> asked.sets().stream().anyMatch(set -> set.stated().formula().adds(term)))
        .filter(term -> !said.fixed.formula().adds(term) && said.own.containsAll(term.own()))
        .toList();
  }

  private Settings withoutTerms(Settings set) {
    Formula plain = offer.all().split(set.formula()).base();
    return plain.equals(set.formula()) ? set : set.with(plain);
  }

  /** What an earlier search varied beyond the usual six goes on being varied. */
  private void inheritRanges(Space earlier) {
    List<Formula> formulas = earlier.formulas();
    boolean sameFormula =
        !said.decides(Parameter.FORMULA)
            && sets.stream().map(Settings::formula).allMatch(formulas::contains);
    Predicate<Parameter> applies =
        parameter ->
            parameter.group() == Parameter.Group.OWN
                ? said.own.contains(parameter)
                    || (sameFormula
                        && formulas.stream().anyMatch(one -> one.own().contains(parameter)))
                : sameFormula || !parameter.equals(Parameter.FORMULA);
    earlier
        .varied()
        .forEach(
            (parameter, domain) -> {
              if (parameter.compareTo(Parameter.RO) > 0
                  && !said.decides(parameter)
                  && applies.test(parameter)) {
                said.varied.put(parameter, domain);
              }
            });
  }

  /** Expressions decide what else there is to vary, so they are settled first. */
  private Settings formulaOfSets() {
    Settings lent = asked.beneath().apply(sets.isEmpty() ? Settings.NONE : sets.get(0));
    List<Formula> all = sets.stream().map(set -> set.over(lent).formula()).distinct().toList();
    if (said.decides(Parameter.FORMULA)
        || all.isEmpty()
        || Stream.concat(all.stream(), Stream.of(lent.formula()))
            .noneMatch(Formula::isExpression)) {
      return Settings.NONE;
    }
    if (all.size() > 1) {
      require(
          offer.isEmpty() || all.stream().noneMatch(Formula::isExpression),
          "The starting sets' formulas differ in more than the terms on offer; offer their other terms too, or start from one set.");
      said.varied.put(Parameter.FORMULA, DomainParser.levels(all));
      return Settings.NONE;
    }
    return Settings.NONE.with(all.get(0));
  }

  Sort.Layout layout() {
    Set<Parameter> conditioned = Sets.filter(said.conditions.keySet(), said::replacesInEveryRun);
    Space stated = new Space(base, domains, offer.own());
    // The objective's own ranges, for all that is still open and has a part in a formula.
    Map<Parameter, Domain> usual = asked.hasPreset() ? new TreeMap<>() : asked.objective().space();
    if (!asked.hasPreset()
        && base.get(Parameter.LAYERS) == 2
        && !domains.containsKey(Parameter.LAYERS)) {
      usual.put(Parameter.FADE, NaturalUnits.FADES);
    }
    usual
        .keySet()
        .removeIf(
            parameter ->
                said.decides(parameter)
                    || conditioned.contains(parameter)
                    || (parameter.group() == Parameter.Group.OWN
                        ? !stated.own().contains(parameter)
                        : base.has(parameter)));
    Stream.of(Parameter.X, Parameter.W)
        .filter(
            parameter -> stated.formulas().stream().noneMatch(formula -> formula.uses(parameter)))
        .forEach(usual::remove);
    domains.putAll(usual);
    admit(
        stated,
        Sets.union(
            said.fixed.stated(),
            Sets.filter(conditioned, parameter -> parameter.group() != Parameter.Group.OWN)),
        usual.keySet());
    Space space = offer.in(new Space(values, domains));
    return new Sort.Layout(
        space,
        List.of(),
        asked.sets().stream().map(set -> nearestPoint(set.stated(), space)).distinct().toList());
  }

  /**
   * @param chosen what the user has fixed, which overrides the sets
   * @param stretchable the objective's own ranges; the user's are kept
   */
  private void admit(Space stated, Set<Parameter> chosen, Set<Parameter> stretchable) {
    for (Parameter parameter : Iterables.concat(Parameter.declared(), stated.own())) {
      List<Double> given =
          sets.stream()
              .map(set -> valueOf(set, parameter))
              .filter(value -> !value.isNaN())
              .distinct()
              .toList();
      if (given.isEmpty()
          || parameter.equals(Parameter.Z)
          || chosen.contains(parameter)
          || (parameter.equals(Parameter.FORMULA)
              && stated.formulas().stream().anyMatch(Formula::isExpression))) {
        continue;
      }
      Domain domain = domains.get(parameter);
      if (domain == null && (given.size() == 1 || said.replacesInEveryRun(parameter))) {
        values = values.with(parameter, given.get(0));
        if (given.size() > 1) {
          said.notices.add(
              "The starting sets differ in %s, which the conditions replace; they all get %s."
                  .formatted(parameter, values.text(parameter)));
        }
      } else if (domain == null) {
        domains.put(
            parameter,
            DomainParser.levels(parameter, given.stream().map(Decimals::clean).toList()));
      } else if (stretchable.contains(parameter) && domain instanceof Domain.Range range) {
        double low = Math.min(range.low(), Decimals.clean(Collections.min(given)));
        domains.put(
            parameter,
            new Domain.Range(
                parameter,
                range.log() && low <= 0 ? range.low() : low,
                Math.max(range.high(), Decimals.clean(Collections.max(given))),
                range.log()));
      }
    }
  }

  private double valueOf(Settings set, Parameter parameter) {
    return set.over(base).get(parameter);
  }

  private Settings nearestPoint(Settings withTerms, Space space) {
    Settings set = withoutTerms(withTerms);
    Map<Parameter, Double> point = new TreeMap<>();
    space
        .varied()
        .forEach(
            (parameter, domain) -> {
              double stated =
                  parameter.equals(Parameter.FORMULA)
                      ? space.place(set.over(base).formula())
                      : valueOf(set, parameter);
              double given = Double.isNaN(stated) ? domain.at(0.5) : stated;
              double nearest =
                  domain instanceof Domain.Levels levels
                      ? Collections.min(
                          levels.values(),
                          Comparator.comparingDouble(level -> Math.abs(level - given)))
                      : Math.max(domain.at(0), Math.min(domain.at(1), Decimals.clean(given)));
              point.put(parameter, nearest);
              if (nearest != given && !Double.isNaN(stated)) {
                said.notices.add(
                    "A starting set has %s=%s, which this search cannot try; it starts from %s."
                        .formatted(
                            parameter.label(),
                            set.over(base).text(parameter),
                            space.text(parameter, nearest)));
              }
            });
    Terms.Split rule = new Terms(space.terms()).split(withTerms.formula());

    if (space.formulas().contains(rule.base())) {
      point.putAll(rule.coefficients());
    }
    // A varied default must be spelt out where the objective would fill in another value.
    Parameters whole = space.at(point);
    return whole
        .changes()
        .with(
            Maps.filterKeys(
                point,
                parameter ->
                    base.has(parameter)
                        && !parameter.equals(Parameter.FORMULA)
                        && !Double.isNaN(whole.get(parameter))));
  }
}
