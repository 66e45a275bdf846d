package org.hexmorph.app.cli;

import java.io.IOException;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.hexmorph.app.protocol.EvaluationStream;
import org.hexmorph.app.protocol.JsonLines;
import org.hexmorph.app.protocol.Request;
import org.hexmorph.app.sources.GivenSet;
import org.hexmorph.app.terminal.StandardOutput;
import org.hexmorph.engine.Decimals;
import org.hexmorph.engine.InputException;
import org.hexmorph.engine.Recording;
import org.hexmorph.engine.Settings;
import org.hexmorph.engine.Trial;
import org.hexmorph.search.Plan;
import org.hexmorph.search.PlanBuilder;
import org.hexmorph.search.internal.plan.Checks;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "evaluate",
    description = "Makes a run for each line of JSON on stdin, and answers on stdout.")
public final class EvaluateCommand implements Callable<Integer> {
  @Mixin private Scoring scoring;

  @Option(names = "--cells", order = 20, description = "Add the cells of each run's last body.")
  private boolean cells;

  @Option(
      names = "--potentials",
      order = 21,
      description = "Add the potentials of every body's cells.")
  private boolean potentials;

  @Mixin private Threads threads;

  @Override
  public Integer call() throws InterruptedException {
    // A mistake in the options is the command's, and no request's. Some names need a request's
    // formula.
    scoring.putInto(Plan.builder());
    PlanBuilder judging = Plan.builder();
    StudyOptions.given("objective", scoring.objective).forEach(judging::put);
    Scoring.putAll(judging, "target", scoring.targets);
    judging.buildUnchecked();
    try {
      new EvaluationStream(
              new JsonLines(System.in, new StandardOutput()), this::plan, threads.count())
          .serve();
    } catch (IOException e) {
      throw new InputException("Cannot read the requests: " + e.getMessage() + ".", e);
    }
    return 0;
  }

  /** As {@code run} makes and judges it. A request's own values win over the options. */
  private EvaluationStream.Asked plan(Request request) {
    Recording wanted = new Recording(request.frames(), cells, potentials || request.potentials());
    GivenSet set =
        request.set(
            scoring.singleSources(
                Settings.formulaAmong(request.pairs()).over(scoring.formula()), notice -> {}));
    Scoring.Single run =
        scoring.single(
            set,
            own -> request.values(set, own),
            request.drawn(),
            Decimals.seed(request.seed().orElse(Objects.requireNonNullElse(set.seed(), "1"))),
            request.steps(),
            /* forItsScore= */ true);
    int steps = request.steps().orElse(Math.max(run.trial().steps(), wanted.lastFrame()));
    wanted.requireWithin(steps);
    Trial trial = run.trial().with(experiment -> experiment.withSteps(steps).withRecording(wanted));
    // An answer cannot say that the targets or the code that judged its row are not here.
    boolean replaced =
        scoring.objective == null
            && scoring.targets.isEmpty()
            && !set.objective().isEmpty()
            && !set.objective().equals(run.plan().objectiveName());
    return new EvaluationStream.Asked(
        trial,
        !replaced && Checks.showsEvidence(run.plan(), trial)
            ? run.plan().objective()
            : outcome -> Double.NaN);
  }
}
