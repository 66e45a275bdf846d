package org.hexmorph.app.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.hexmorph.app.protocol.EvaluationStream;
import org.hexmorph.app.protocol.JsonLines;
import org.hexmorph.app.protocol.Request;
import org.hexmorph.app.sources.Sources;
import org.hexmorph.app.terminal.StandardOutput;
import org.hexmorph.engine.InputException;
import org.hexmorph.engine.Recording;
import org.hexmorph.engine.Trial;
import org.hexmorph.search.Plan;
import org.hexmorph.search.internal.draft.Draft;
import org.hexmorph.search.internal.draft.GivenSet;
import org.hexmorph.search.internal.plan.Checks;
import org.hexmorph.search.internal.plan.Origin;
import org.hexmorph.search.internal.plan.Resolver;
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
    Draft options = scoring.keys(Draft.Purpose.SCORED_RUN).draft();
    // A mistake in the options is the command's, and no request's.
    Resolver unused = new Resolver(scoring.judging(Draft.Purpose.SCORED_RUN).draft(), new Origin());
    try {
      new EvaluationStream(
              new JsonLines(System.in, new StandardOutput()),
              request -> plan(options, request),
              threads.count())
          .serve();
    } catch (IOException e) {
      throw new InputException("Cannot read the requests: " + e.getMessage() + ".", e);
    }
    return 0;
  }

  /** As {@code run} makes and judges it. A request's own values win over the options. */
  private EvaluationStream.Asked plan(Draft options, Request request) {
    Recording wanted = new Recording(request.frames(), cells, potentials || request.potentials());
    Draft asked = request.draft();
    asked.lastFrame = wanted.lastFrame();
    GivenSet set = request.set(new Sources(asked.over(options), notice -> {}));
    request.stateValues(set, asked);
    Plan plan = Resolver.resolve(asked.over(options), Origin.ofRun(set));
    wanted.requireWithin(plan.steps());
    Trial trial =
        plan.trial(plan.givenSets().get(0), set.seedUnless(request.seed().orElse(null)))
            .with(experiment -> experiment.withRecording(wanted));
    // An answer cannot say that the targets or the code that judged its row are not here.
    boolean replaced =
        !options.asksForJudging()
            && set.judged().isKnown()
            && !set.judged().name().equals(plan.objectiveName());
    return new EvaluationStream.Asked(
        trial,
        !replaced && Checks.showsEvidence(plan, trial) ? plan.objective() : outcome -> Double.NaN);
  }
}
