package org.hexmorph.app.cli;

import static java.util.Objects.requireNonNull;
import static org.hexmorph.engine.InputException.require;

import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import org.hexmorph.app.files.Budget;
import org.hexmorph.app.files.CellsFile;
import org.hexmorph.app.files.OutputFolder;
import org.hexmorph.app.results.Evaluators;
import org.hexmorph.app.results.Findings;
import org.hexmorph.app.results.StudyFolder;
import org.hexmorph.app.results.StudySession;
import org.hexmorph.app.results.Surroundings;
import org.hexmorph.app.sources.Sources;
import org.hexmorph.app.sources.StudyOrder;
import org.hexmorph.app.terminal.Terminal;
import org.hexmorph.engine.InputException;
import org.hexmorph.engine.InputException.StudyKey;
import org.hexmorph.engine.Kernel;
import org.hexmorph.search.Evaluator;
import org.hexmorph.search.Method;
import org.hexmorph.search.Plan;
import org.hexmorph.search.Quantity;
import org.hexmorph.search.internal.plan.Origin;
import org.hexmorph.search.internal.sort.Sorts;

/** Carries an order out: it plans the study, works on it, and presents it. */
record StudyRunner(StudyOrder order, ScorerOptions scorer, Terminal terminal) {
  private static final int CORES_AT_USUAL_BREADTH = 16;
  private static final int CORES_PER_BREADTH = 4;

  void run() {
    StudyFolder place = new StudyFolder(order.out, order.sort.command());
    // In two steps, so that a long list of sets is let go before the report reads it again.
    plan(place)
        .map(planned -> work(planned.plan(), planned.budget(), place))
        .ifPresent(
            secondsLeft ->
                Findings.present(place.get().path(), order.threads, secondsLeft, terminal));
  }

  /** Empty if the budget ended before the study had a plan. */
  private Optional<Surroundings.Planned> plan(StudyFolder place) {
    scorer.open(order.draft, terminal);
    Method method = requireNonNull(order.draft.method);
    String command = Sorts.of(method).command();
    require(
        command.equals(order.sort.command()),
        "method is %s, so the command is 'hexmorph %s'.".formatted(method.label(), command));
    try {
      Sources sources = new Sources(order.draft, terminal::remark);
      Origin origin =
          InputException.about(
              new StudyKey("from"), () -> sources.together(order.from, Origin.MAX_SETS));
      order.inputs.addAll(sources.inputs);
      return new Surroundings(order, origin, place, terminal).plan();
    } catch (InputException e) {
      throw order.locate(e);
    }
  }

  /** Returns the seconds that are left for the report. */
  private double work(Plan plan, Budget budget, StudyFolder place) {
    plan.notices().forEach(terminal::remark);
    Sorts.of(plan).requireWork(plan); // Before its folder is made.
    try (Evaluator evaluator = scorer.around(Evaluators.open(order.spark, order.threads), plan)) {
      evaluator.requireRoomFor(plan.largest());
      OutputFolder folder = place.get();
      folder.claim(OutputFolder.REPORT_FILES, OutputFolder.REPORT_FILES, order.inputs);
      List<String> drawings = List.copyOf(CellsFile.lackingIn(folder, plan.experiment()).keySet());
      folder.claim(drawings, drawings, order.inputs);
      terminal.notice(
          "Study "
              + folder.path()
              + ", on "
              + (order.spark != null
                  ? order.spark
                  : order.threads + " thread(s), kernel " + Kernel.preferred()));
      if (!Files.exists(folder.path().resolve("study.db"))
          && Sorts.of(plan).totalRuns(plan).isEmpty()) {
        adviseOnBreadth();
      }
      if (Files.exists(folder.path().resolve("summary.txt"))
          || Files.exists(folder.path().resolve("runs.csv"))) {
        terminal.remark(
            folder.path() + " also holds the files of a run, which are not this study's.");
      }
      return StudySession.work(
          plan,
          folder.path(),
          budget.ending(plan),
          evaluator,
          scorer::trouble,
          terminal,
          place.resuming(terminal));
    }
  }

  /**
   * Breadth changes the results of a study without an end, so it cannot follow the machine unasked.
   */
  private void adviseOnBreadth() {
    if (!order.draft.quantities.containsKey(Quantity.BREADTH)
        && (order.spark != null || order.threads > CORES_AT_USUAL_BREADTH)) {
      terminal.remark(
          order.spark != null
              ? "To keep a cluster busy, begin the study with a --breadth of a quarter of its cores."
              : "To keep more of %d threads busy, begin the study with --breadth %d."
                  .formatted(order.threads, order.threads / CORES_PER_BREADTH));
    }
  }
}
