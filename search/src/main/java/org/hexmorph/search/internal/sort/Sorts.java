package org.hexmorph.search.internal.sort;

import com.google.common.collect.MoreCollectors;
import java.util.List;
import org.hexmorph.engine.InputException;
import org.hexmorph.search.Method;
import org.hexmorph.search.Plan;

/** The list of the sorts of study. */
public final class Sorts {
  private static final List<Sort> ALL =
      List.of(
          new SearchSort(),
          new LadderSort(),
          new FrontSort(),
          new MapSort(),
          new CensusSort(),
          new SweepSort());

  private Sorts() {}

  public static Sort of(Plan plan) {
    return of(
        new Sort.Choice(plan.method(), !plan.aims().isEmpty(), !plan.space().terms().isEmpty()));
  }

  /** That of a method alone. */
  public static Sort of(Method method) {
    return of(new Sort.Choice(method, false, false));
  }

  public static Sort of(Sort.Choice choice) {
    return ALL.stream()
        .filter(sort -> sort.carriesOut(choice))
        .collect(MoreCollectors.toOptional())
        .orElseThrow(
            () ->
                new InputException(
                    choice.hasTerms()
                        ? "Terms are added only by a census, or by a search with the method ga and no aims."
                        : "A front is searched for by the method ga alone."));
  }
}
