package org.hexmorph.app.sources;

import java.util.List;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Settings;

/**
 * Where a set gets its formula from, which decides what the names in its source mean.
 *
 * @param above the user's, which replaces a set's own
 * @param beneath the preset's or the objective's, for a set that has none
 */
public record FormulaInForce(Settings above, Settings beneath) {
  /** The parameters of the formula that a set is run with. */
  public List<Parameter> own(Settings set) {
    return above.over(set.over(beneath)).own();
  }
}
