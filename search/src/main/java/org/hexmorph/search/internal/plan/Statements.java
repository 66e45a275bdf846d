package org.hexmorph.search.internal.plan;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.hexmorph.engine.InputException;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Settings;
import org.hexmorph.search.Domain;
import org.hexmorph.search.internal.space.Condition;
import org.hexmorph.search.internal.space.DomainParser;

/** What a draft says of its parameters, with every name read under the formula in force. */
final class Statements {
  /** One key of the table set, vary or across, as it was typed. */
  record Line(String table, String name, String value) {}

  Settings fixed = Settings.NONE;
  final Map<Parameter, Domain> varied = new TreeMap<>();
  final Map<Parameter, Condition> conditions = new TreeMap<>();
  final List<String> notices = new ArrayList<>();

  /** A later line overrides an earlier one. */
  Statements(List<Line> lines, Collection<Parameter> own) {
    for (Line line : lines) {
      Parameter parameter = Parameter.named(line.name, own);
      try {
        add(line.table, parameter, line.value);
      } catch (InputException e) {
        if (Parameter.find(line.name, own).isEmpty()) {
          throw Parameter.unknown(line.name, own);
        }
        throw e.key().isEmpty() ? e.about(line.table + "." + line.name) : e;
      }
    }
  }

  private void add(String table, Parameter parameter, String value) {
    switch (table) {
      case "set" -> {
        fixed = fixed.with(parameter, value);
        varied.remove(parameter);
      }
      case "vary" ->
          varied.put(parameter, DomainParser.parse(table, parameter, value, notices::add));
      default -> conditions.put(parameter, Condition.parse(parameter, value, notices::add));
    }
  }
}
