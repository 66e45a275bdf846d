package org.hexmorph.search.internal.sort;

import java.util.List;
import org.hexmorph.engine.InputException;
import org.hexmorph.search.Method;
import org.hexmorph.search.Plan;

/** The list of the sorts of study. */
public final class Sorts {
  private static final List<Sort> ALL =
      List.of(new SearchSort(), new FrontSort(), new MapSort(), new CensusSort(), new SweepSort());

  private Sorts() {}

  public static Sort of(Plan plan) {
    return of(plan.method(), !plan.aims().isEmpty());
  }

  public static Sort of(Method method, boolean hasAims) {
    return ALL.stream()
        .filter(sort -> sort.carriesOut(method, hasAims))
        .findFirst()
        .orElseThrow(() -> new InputException("A front is searched for by the method ga alone."));
  }
}
