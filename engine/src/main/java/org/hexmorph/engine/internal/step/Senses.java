package org.hexmorph.engine.internal.step;

import java.util.List;
import org.hexmorph.engine.internal.formula.Term;

/** The list of senses. */
public final class Senses {
  public static final List<Sense> ALL =
      List.of(new CellAgeSense(), new NeighboursSense(), new DepthSense());

  private Senses() {}

  public static Sense of(Term.Sensed term) {
    return ALL.stream().filter(sense -> sense.word().equals(term.word())).findFirst().orElseThrow();
  }
}
