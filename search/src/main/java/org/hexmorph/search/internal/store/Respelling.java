package org.hexmorph.search.internal.store;

import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.hexmorph.engine.Parameter;

/**
 * Version 0.2 read the names in a formula in any case. This spells each name of such a study in one
 * way, so that its formula still means what it did.
 */
final class Respelling implements UnaryOperator<String> {
  private static final Pattern NAME = Pattern.compile("(?<![\\w.])[A-Za-z]\\w*");

  private final Map<String, String> spellings = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  Respelling(Set<String> keys) {
    Parameter.declared().stream()
        .filter(parameter -> Parameter.inFormula(parameter.label()).equals(parameter))
        .forEach(parameter -> spellings.put(parameter.label(), parameter.label()));
    // A varied name is that of a column, which must stay.
    keys.stream()
        .filter(key -> key.startsWith("vary."))
        .map(key -> key.substring("vary.".length()))
        .forEach(name -> spellings.putIfAbsent(name, name));
  }

  @Override
  public String apply(String text) {
    return NAME.matcher(text)
        .replaceAll(name -> spellings.computeIfAbsent(name.group(), first -> first));
  }
}
