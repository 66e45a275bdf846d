package org.hexmorph.search.internal.draft;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.hexmorph.engine.Formula;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Settings;
import org.hexmorph.search.Condition;
import org.hexmorph.search.Domain;
import org.hexmorph.search.Space;

/** What has been said of the parameters, with every name read under the formula in force. */
public final class Statements {
  /** The parameters of that formula. */
  public final List<Parameter> own;

  public Settings fixed = Settings.NONE;
  public final Map<Parameter, Domain> varied = new TreeMap<>();
  public final Map<Parameter, Condition> conditions = new TreeMap<>();

  /** Those that are to be varied, over a range that a sweep must find. */
  public final Set<Parameter> open = new LinkedHashSet<>();

  public final List<String> notices = new ArrayList<>();

  Statements(List<Parameter> own) {
    this.own = own;
  }

  public void fix(Settings values) {
    fixed = values.over(fixed);
    varied.keySet().removeAll(values.stated());
  }

  /** Whether a parameter is fixed or varied. */
  public boolean decides(Parameter parameter) {
    return fixed.has(parameter) || varied.containsKey(parameter) || open.contains(parameter);
  }

  public boolean replacesInEveryRun(Parameter parameter) {
    return conditions.values().stream().anyMatch(condition -> condition.replaces(parameter));
  }

  /** Empty unless the formula is fixed or varied. */
  List<Formula> formulas() {
    return decides(Parameter.FORMULA) ? new Space(fixed, varied).formulas() : List.of();
  }

  /** Takes in later statements of the same party. */
  void add(Statements later) {
    fix(later.fixed);
    varied.putAll(later.varied);
    conditions.putAll(later.conditions);
    open.addAll(later.open);
    notices.addAll(later.notices);
  }

  /** Takes in a layer above. A formula that it replaces takes its own parameters with it. */
  void yieldTo(Statements above) {
    List<Parameter> gone =
        above.formulas().isEmpty()
            ? List.of()
            : formulas().stream()
                .flatMap(formula -> formula.own().stream())
                .filter(parameter -> !own.contains(parameter))
                .toList();
    fixed = fixed.only(parameter -> !gone.contains(parameter));
    varied.keySet().removeAll(gone);
    conditions
        .values()
        .removeIf(
            one ->
                gone.contains(one.parameter())
                    || (!one.relative() && above.decides(one.parameter())));
    add(above);
  }
}
