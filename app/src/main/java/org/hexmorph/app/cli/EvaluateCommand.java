package org.hexmorph.app.cli;

import java.io.IOException;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.hexmorph.app.protocol.EvaluationStream;
import org.hexmorph.app.protocol.JsonLines;
import org.hexmorph.app.sources.GivenSet;
import org.hexmorph.app.terminal.StandardOutput;
import org.hexmorph.engine.InputException;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Parameters;
import org.hexmorph.engine.Preset;
import org.hexmorph.search.Goal;
import org.hexmorph.search.Objective;
import org.hexmorph.search.Plan;
import org.hexmorph.search.internal.objective.Definition;
import org.hexmorph.search.internal.space.Region;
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

  @Mixin private Threads threads;

  @Override
  public Integer call() throws InterruptedException {
    try {
      new EvaluationStream(
              new JsonLines(System.in, new StandardOutput()),
              Scoring.inFlags(() -> new AsRunJudges(scoring)),
              cells,
              threads.count())
          .serve();
    } catch (IOException e) {
      throw new InputException("Cannot read the requests: " + e.getMessage() + ".", e);
    }
    return 0;
  }

  /** As {@code run --repeat} judges a set. A request's own values win over the options. */
  private static final class AsRunJudges implements EvaluationStream.Rules {
    private final Map<Parameter, Double> fixed;
    private final Optional<Plan> asked;
    private final Map<Goal, Objective> suggested = new EnumMap<>(Goal.class);

    AsRunJudges(Scoring scoring) {
      fixed = scoring.fixedValues();
      asked =
          scoring.objective == null && scoring.targets.isEmpty()
              ? Optional.empty()
              : Optional.of(scoring.objectiveAlone());
    }

    @Override
    public Parameters parameters(Map<Parameter, Double> given) {
      Map<Parameter, Double> own = new EnumMap<>(Parameter.class);
      own.putAll(fixed);
      own.putAll(given);
      Map<Parameter, Double> values = new EnumMap<>(Parameter.class);
      asked.ifPresent(
          plan -> {
            values.putAll(Parameters.parse(plan.objective().settings()).changes());
            Definition.named(plan.settings().get("objective"))
                .ifPresent(known -> values.putAll(known.settingsFor(new Region(own, Map.of()))));
          });
      values.putAll(own);
      return Parameters.of(values);
    }

    @Override
    public int steps() {
      return asked
          .map(Plan::objective)
          .orElseGet(() -> objective(Preset.REFERENCE.parameters()))
          .steps();
    }

    @Override
    public Objective objective(Parameters set) {
      return asked
          .map(Plan::objective)
          .orElseGet(
              () ->
                  suggested.computeIfAbsent(
                      GivenSet.goalOf(set),
                      goal -> Plan.builder().objective(goal).build().objective()));
    }
  }
}
