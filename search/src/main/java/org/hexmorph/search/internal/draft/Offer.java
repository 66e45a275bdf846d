package org.hexmorph.search.internal.draft;

import static org.hexmorph.engine.InputException.require;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.hexmorph.engine.Formula;
import org.hexmorph.engine.InputException;
import org.hexmorph.engine.InputException.StudyKey;
import org.hexmorph.engine.Parameter;
import org.hexmorph.search.Space;
import org.hexmorph.search.internal.space.Terms;

/**
 * The terms that a study is offered.
 *
 * @param own the user's
 * @param invent whether it gets the usual ones too
 */
public record Offer(List<Formula> own, boolean invent) {
  public boolean isEmpty() {
    return own.isEmpty() && !invent;
  }

  public Offer with(List<Formula> more) {
    return new Offer(Stream.concat(own.stream(), more.stream()).distinct().toList(), invent);
  }

  /** Every term that it may come to, whatever the space. */
  public Terms all() {
    return new Terms(
        Stream.concat(invent ? Formula.usualTerms().stream() : Stream.empty(), own.stream())
            .distinct()
            .toList());
  }

  /**
   * A space with these terms. A usual one is left out if a formula has it, or no set could.
   *
   * @throws InputException if that is so for one of the user's
   */
  public Space in(Space plain) {
    if (isEmpty()) {
      return plain;
    }
    plain.largest(); // A fault of the space is not its terms'.
    List<Formula> terms = all().offered().stream().filter(term -> fits(term, plain)).toList();
    for (int i = 0; i < terms.size(); i++) {
      for (Formula earlier : terms.subList(0, i)) {
        if (terms.get(i).isMultipleOf(earlier)) {
          throw new InputException(
                  "The term %s is a multiple of %s, which is offered too; the search finds the coefficient itself."
                      .formatted(terms.get(i), earlier))
              .about(new StudyKey("term"));
        }
      }
    }
    require(
        !terms.isEmpty(),
        "The formula has every term that can be invented; offer one with ",
        new StudyKey("term"),
        ".");
    require(
        terms.size() <= Terms.MOST_OFFERED,
        "A study is offered at most "
            + Terms.MOST_OFFERED
            + " terms, but got "
            + terms.size()
            + ".");
    Space space = new Space(plain.fixed(), plain.varied(), terms);
    // Every set's formula must read back, and this one has all terms.
    Formula.parse(space.largest().formula().toString());
    return space;
  }

  private boolean fits(Formula term, Space plain) {
    Predicate<Parameter> hasValue = parameter -> !Double.isNaN(plain.extreme(parameter, true));
    Formula meant = term.given(hasValue);
    try {
      require(meant.differsByCell(), "it is the same for every cell.");
      require(
          plain.formulas().stream().noneMatch(formula -> formula.given(hasValue).adds(meant)),
          "the formula has it already; take it out, so that the search can tell what it adds.");
      new Space(plain.fixed(), plain.varied(), List.of(term)).largest();
      return true;
    } catch (InputException e) {
      if (own.contains(term)) {
        String cause = (e.getCause() instanceof InputException inner ? inner : e).sentence();
        throw new InputException("The term " + term + " cannot be added: " + cause, e)
            .about(new StudyKey("term"));
      }
      return false;
    }
  }
}
