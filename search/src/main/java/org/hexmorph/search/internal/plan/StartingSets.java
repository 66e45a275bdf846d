package org.hexmorph.search.internal.plan;

import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hexmorph.engine.Decimals;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Parameters;
import org.hexmorph.search.Domain;
import org.hexmorph.search.internal.space.DomainParser;
import org.hexmorph.search.internal.space.Region;

/** Fits a search's space to the sets that it starts from, and them to what the user has fixed. */
final class StartingSets {
  private StartingSets() {}

  /**
   * Changes {@code values} and {@code domains} so that they hold the sets, and returns the sets as
   * points of that space.
   *
   * @param chosen what the user has fixed, which overrides the sets
   * @param stretchable the objective's own ranges; the user's are kept
   */
  static List<ListedSet> admit(
      List<ListedSet> listed,
      Set<Parameter> chosen,
      Set<Parameter> stretchable,
      Map<Parameter, Double> values,
      Map<Parameter, Domain> domains,
      List<String> notices) {
    Checks.require(
        listed.size() <= ListedSet.MAX_IN_SEARCH,
        "A search starts from at most %d sets, but got %d; sweep them first, and start from that study."
            .formatted(ListedSet.MAX_IN_SEARCH, listed.size()));
    List<Map<Parameter, Double>> sets = listed.stream().map(ListedSet::changes).toList();
    Region before = new Region(values, Map.of());
    for (Parameter parameter : Parameter.values()) {
      List<Double> given =
          sets.stream()
              .map(set -> set.getOrDefault(parameter, before.extreme(parameter, false)))
              .distinct()
              .toList();
      if (given.isEmpty() || parameter == Parameter.Z || chosen.contains(parameter)) {
        continue;
      }
      Domain domain = domains.get(parameter);
      if (domain == null && given.size() == 1) {
        values.put(parameter, given.get(0));
      } else if (domain == null) {
        domains.put(
            parameter,
            DomainParser.levels(parameter, given.stream().map(Decimals::round).toList()));
      } else if (stretchable.contains(parameter) && domain instanceof Domain.Range range) {
        domains.put(
            parameter,
            new Domain.Range(
                parameter,
                Math.min(range.low(), Decimals.round(Collections.min(given))),
                Math.max(range.high(), Decimals.round(Collections.max(given))),
                range.log()));
      }
    }
    Region region = new Region(values, domains);
    return sets.stream()
        .map(set -> nearestPoint(set, before, region, notices))
        .map(point -> new ListedSet(point.toString(), Map.of()))
        .distinct()
        .toList();
  }

  private static Parameters nearestPoint(
      Map<Parameter, Double> set, Region base, Region region, List<String> notices) {
    Map<Parameter, Double> point = new EnumMap<>(Parameter.class);
    region
        .varied()
        .forEach(
            (parameter, domain) -> {
              double given = set.getOrDefault(parameter, base.extreme(parameter, false));
              double nearest =
                  domain instanceof Domain.Levels levels
                      ? Collections.min(
                          levels.values(),
                          Comparator.comparingDouble(level -> Math.abs(level - given)))
                      : Math.max(domain.at(0), Math.min(domain.at(1), Decimals.round(given)));
              point.put(parameter, nearest);
              if (nearest != given) {
                notices.add(
                    "A starting set has %s=%s, which this search cannot try; it starts from %s."
                        .formatted(
                            parameter.label(), parameter.format(given), parameter.format(nearest)));
              }
            });
    return region.at(point);
  }
}
