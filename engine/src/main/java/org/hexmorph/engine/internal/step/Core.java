package org.hexmorph.engine.internal.step;

import org.hexmorph.engine.Body;
import org.hexmorph.engine.internal.lattice.Grid;
import org.hexmorph.engine.internal.model.Faults;
import org.hexmorph.engine.internal.model.Model;

/** A second layer inside a body, and the order in which the two take their stages. */
public final class Core {
  private static final long STREAM = 0x636f7265L << 32;

  public final Grid grid;
  private final World body;
  private final World own;
  private final Depth depth;

  public Core(World body, Stencil stencil) {
    this.body = body;
    own = new World(body.layout, stencil);
    grid = own.grid;
    depth = new Depth(body.grid, grid, stencil);
  }

  public void restart(long seed, Body cells) {
    grid.place(cells);
    own.restart(seed ^ STREAM);
    depth.restart();
  }

  public void tune(Model.Rule rule, Faults faults, double fade) {
    own.tune(rule, faults);
    depth.fade = (float) fade;
  }

  /** Gives both layers their potentials. */
  public void propagate() {
    body.passTokens();
    grid.survey();
    own.links.follow(body.links);
    own.tokens.propagate();
    depth.weaken(body.tokens);
  }

  /** Death and growth in the core, and then in the body. Returns the body's deaths and births. */
  public int update() {
    grid.room = body.grid.room;
    body.latency.draw();
    own.latency.follow(body.latency);
    own.update(null);
    return body.update(grid) + body.grid.include(grid);
  }
}
