package org.hexmorph.app.report;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.hexmorph.app.picture.FrontChart;
import org.hexmorph.app.picture.LadderChart;
import org.hexmorph.app.picture.PhaseDiagram;
import org.hexmorph.app.picture.Sheet;
import org.hexmorph.app.picture.SheetLayouts;
import org.hexmorph.app.replay.Replays;
import org.hexmorph.search.Plan;
import org.hexmorph.search.Result;
import org.hexmorph.search.Study;
import org.hexmorph.search.analysis.PhaseGrid;
import org.hexmorph.search.analysis.Rung;
import org.hexmorph.search.internal.sort.Sort;
import org.hexmorph.search.internal.sort.Sorts;

/**
 * The diagram that a study's sort asks for. It is read at once, and drawn once the study is let go.
 */
final class Diagrams {
  private Diagrams() {}

  /** Supplies nothing if there is nothing to draw, or no time. */
  static Supplier<Optional<Sheet>> read(
      Study study, List<Result> ranked, Optional<PhaseGrid> grid, Replays replays) {
    Plan plan = study.plan();
    Optional<Sort.Diagram> diagram = Sorts.of(plan).pictures(plan).diagram();
    if (diagram.isEmpty() || ranked.isEmpty()) {
      return Optional::empty;
    }
    return switch (diagram.get()) {
      case MAP -> filmed(SheetLayouts.archive(study, replays), replays);
      case PHASE ->
          grid.isPresent() && SheetLayouts.isSmall(plan)
              ? filmed(SheetLayouts.points(study, replays), replays)
              : () -> grid.map(points -> new PhaseDiagram(points, replays));
      case FRONT -> () -> Optional.of(new FrontChart(ranked, plan.aims(), replays));
      case LADDER -> {
        List<Rung> ladder = Rung.of(study);
        yield () ->
            ladder.isEmpty()
                ? Optional.empty()
                : Optional.of(new LadderChart(ladder, ranked.get(0).id(), replays));
      }
    };
  }

  private static Supplier<Optional<Sheet>> filmed(SheetLayouts.Layout layout, Replays replays) {
    return () -> layout.film(replays).map(sheet -> sheet);
  }
}
