package org.hexmorph.search.internal.plan;

import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.hexmorph.engine.Decimals;
import org.hexmorph.engine.Formula;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Settings;
import org.hexmorph.search.Domain;
import org.hexmorph.search.Space;
import org.hexmorph.search.internal.space.DomainParser;

/** Fits a search's space to the sets that it starts from, and them to what the user has fixed. */
final class StartingSets {
  /** The fixed values, and the ranges, which {@link #admit} changes so that they hold the sets. */
  Settings values;

  private final Map<Parameter, Domain> domains;

  /** What a set has where it states nothing. */
  private final Settings base;

  private final List<Settings> sets;
  private final List<String> notices;

  StartingSets(
      List<ListedSet> listed,
      Settings values,
      Map<Parameter, Domain> domains,
      List<String> notices) {
    Checks.require(
        listed.size() <= ListedSet.MAX_IN_SEARCH,
        "A search starts from at most %d sets, but got %d; sweep them first, and start from that study."
            .formatted(ListedSet.MAX_IN_SEARCH, listed.size()));
    this.values = values;
    this.domains = domains;
    this.notices = notices;
    base = values;
    sets = listed.stream().map(ListedSet::stated).toList();
  }

  /** The expression that the sets bring, which a search cannot vary. */
  static Settings formulaOf(List<ListedSet> listed, Statements said) {
    List<Optional<Formula>> all =
        listed.stream()
            .limit(ListedSet.MAX_IN_SEARCH)
            .map(set -> Optional.of(set.stated().formula()).filter(Formula::isExpression))
            .distinct()
            .toList();
    if (said.fixed.has(Parameter.FORMULA)
        || said.varied.containsKey(Parameter.FORMULA)
        || all.stream().allMatch(Optional::isEmpty)) {
      return Settings.NONE;
    }
    Checks.require(
        all.size() == 1,
        "A search has one formula, but its starting sets have several; set the one that you mean.");
    return Settings.NONE.with(all.get(0).orElseThrow());
  }

  /**
   * @param chosen what the user has fixed, which overrides the sets
   * @param stretchable the objective's own ranges; the user's are kept
   */
  void admit(Set<Parameter> chosen, Set<Parameter> stretchable) {
    for (Parameter parameter : Iterables.concat(Parameter.declared(), base.own())) {
      List<Double> given =
          sets.stream()
              .map(set -> valueOf(set, parameter))
              .filter(value -> !value.isNaN())
              .distinct()
              .toList();
      if (given.isEmpty()
          || parameter.equals(Parameter.Z)
          || chosen.contains(parameter)
          || (parameter.equals(Parameter.FORMULA) && base.formula().isExpression())) {
        continue;
      }
      Domain domain = domains.get(parameter);
      if (domain == null && given.size() == 1) {
        values = values.with(parameter, given.get(0));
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

  /** The sets as points of the space. */
  List<ListedSet> points() {
    Space space = new Space(values, domains);
    return sets.stream()
        .map(set -> nearestPoint(set, space))
        .map(point -> new ListedSet(point.toString(), Map.of()))
        .distinct()
        .toList();
  }

  private double valueOf(Settings set, Parameter parameter) {
    return set.has(parameter) ? set.get(parameter) : base.get(parameter);
  }

  private Settings nearestPoint(Settings set, Space space) {
    Map<Parameter, Double> point = new TreeMap<>();
    space
        .varied()
        .forEach(
            (parameter, domain) -> {
              double stated = valueOf(set, parameter);
              double given = Double.isNaN(stated) ? domain.at(0.5) : stated;
              double nearest =
                  domain instanceof Domain.Levels levels
                      ? Collections.min(
                          levels.values(),
                          Comparator.comparingDouble(level -> Math.abs(level - given)))
                      : Math.max(domain.at(0), Math.min(domain.at(1), Decimals.clean(given)));
              point.put(parameter, nearest);
              if (nearest != given) {
                notices.add(
                    "A starting set has %s=%s, which this search cannot try; it starts from %s."
                        .formatted(
                            parameter.label(), parameter.format(given), parameter.format(nearest)));
              }
            });
    // A varied default must be spelt out where the objective would fill in another value.
    return space.at(point).changes().with(Maps.filterKeys(point, base::has));
  }
}
