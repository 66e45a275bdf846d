package org.hexmorph.search.internal.store;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.hexmorph.engine.Parameter;
import org.hexmorph.search.Plan;
import org.hexmorph.search.internal.plan.ListedSet;
import org.hexmorph.search.internal.plan.Resolver;

/**
 * Version 0.2 read the names in a formula in any case. This spells each name of such a study in one
 * way, so that its formula still means what it did.
 */
final class Respelling {
  private static final Pattern NAME = Pattern.compile("(?<![\\w.])[A-Za-z]\\w*");

  private final Map<String, String> spellings = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  private Respelling() {}

  static Plan restore(Map<String, String> settings, List<ListedSet> sets) {
    Respelling names = new Respelling();
    Parameter.declared().forEach(parameter -> names.respell(parameter.label()));
    // A varied name is that of a column, which must stay.
    settings.keySet().stream()
        .filter(key -> key.startsWith("vary."))
        .forEach(key -> names.respell(key.substring("vary.".length())));
    Map<String, String> respelt = new LinkedHashMap<>(settings);
    respelt.replaceAll(
        (key, value) ->
            key.equals("set.formula") || key.startsWith("start.") ? names.respell(value) : value);
    return Resolver.restore(
        respelt,
        sets.stream()
            .map(set -> new ListedSet(names.respell(set.settings()), set.labels()))
            .toList());
  }

  private String respell(String text) {
    return NAME.matcher(text)
        .replaceAll(name -> spellings.computeIfAbsent(name.group(), first -> first));
  }
}
