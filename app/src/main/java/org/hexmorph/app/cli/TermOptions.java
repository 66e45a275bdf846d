package org.hexmorph.app.cli;

import java.util.ArrayList;
import java.util.List;
import org.hexmorph.engine.InputException;
import org.hexmorph.search.internal.draft.KeyReader;
import picocli.CommandLine.Option;

/** The terms that a search or a census may add to the formula. */
final class TermOptions {
  @Option(
      names = "--invent",
      order = 15,
      description =
          "Let each set add up to three terms to the formula, from all that a cell can sense.")
  private boolean invent;

  @Option(
      names = "--term",
      paramLabel = "EXPRESSION",
      order = 16,
      description =
          "Offer a term of your own, such as 'min(cellAge,20)'. Its coefficient is found for you. It may be repeated.")
  private List<String> terms = new ArrayList<>();

  KeyReader addTo(KeyReader keys) {
    terms.forEach(
        term ->
            InputException.require(
                !term.isBlank(), "--term needs an expression, such as neighbours."));
    return keys.put("invent", invent ? "true" : null)
        .put("term", terms.isEmpty() ? null : String.join(";", terms));
  }
}
