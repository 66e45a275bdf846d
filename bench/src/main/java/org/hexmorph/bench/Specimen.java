package org.hexmorph.bench;

import org.hexmorph.engine.Parameters;
import org.hexmorph.engine.Simulation;

/** Bodies of typical shapes, grown by the model. */
public enum Specimen {
  SMALL("w=0.48"),
  LIMBS("w=0.47"),
  MESH("G=1.3 R=1.2"),
  FULL("w=0.43");

  final String settings;

  Specimen(String settings) {
    this.settings = settings;
  }

  Simulation grow() {
    Simulation simulation = new Simulation(Parameters.parse(settings), 1);
    simulation.advanceTo(400);
    return simulation;
  }
}
