package org.hexmorph.engine.internal.step;

import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Parameters;

/** Each threshold, as the highest potential that lies on its lower side. */
record Thresholds(float starving, float uncrowded, float barren) {
  static Thresholds of(Parameters parameters) {
    return new Thresholds(
        (float) parameters.get(Parameter.R) + 0f,
        Math.nextDown((float) parameters.get(Parameter.RO)) + 0f,
        Math.nextDown((float) parameters.get(Parameter.G)) + 0f);
  }
}
