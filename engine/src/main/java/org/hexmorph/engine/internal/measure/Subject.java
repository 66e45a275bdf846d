package org.hexmorph.engine.internal.measure;

import java.util.function.Supplier;
import org.hexmorph.engine.Indices;
import org.hexmorph.engine.Parameters;
import org.hexmorph.engine.internal.intervention.Interventions;
import org.hexmorph.engine.internal.lattice.CellList;
import org.hexmorph.engine.internal.lattice.Grid;
import org.hexmorph.engine.internal.lattice.Topology;
import org.jspecify.annotations.Nullable;

/**
 * A run as its probes see it.
 *
 * @param core the second layer's grid, if there is one
 * @param indices the paper's, at the present row
 */
public record Subject(
    Parameters parameters,
    int steps,
    Grid grid,
    CellList cells,
    @Nullable Grid core,
    Lineage lineage,
    Topology topology,
    Interventions interventions,
    Supplier<Indices> indices) {}
