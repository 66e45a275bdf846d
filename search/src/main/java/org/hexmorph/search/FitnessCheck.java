package org.hexmorph.search;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.hexmorph.engine.Decimals;
import org.hexmorph.engine.InputException;
import org.hexmorph.search.analysis.Judge;

/**
 * A study cannot see the user's code, so before it resumes it has a few stored results scored
 * again.
 */
record FitnessCheck(Plan plan, Evaluator evaluator, BooleanSupplier stopped, Runnable heartbeat) {
  void apply(List<Result> stored, Path folder, Consumer<String> notices) {
    Judge judge =
        new Judge(
            plan,
            evaluator,
            runs -> {
              heartbeat.run();
              if (stopped.getAsBoolean()) {
                throw new CancellationException();
              }
            });
    try {
      for (Result result : stored) {
        Summary again = judge.replay(result, false).summary();
        if (agree(again, result.summary())) {
          continue;
        }
        if (agree(again, judge.replay(result, false).summary())) {
          throw new InputException(
              "The fitness has changed since %s was begun: the set with the id %s scored %s with a success of %s, and now has %s and %s; choose another folder."
                  .formatted(
                      folder,
                      result.id(),
                      Decimals.rounded(result.summary().score()),
                      Decimals.rounded(result.summary().success()),
                      Decimals.rounded(again.score()),
                      Decimals.rounded(again.success())));
        }
        notices.accept(
            "The fitness gives one run different scores, so the study cannot tell whether it has changed.");
        return;
      }
    } catch (CancellationException e) {
      // The sitting sees the same stop, and saves nothing new.
    }
  }

  private static boolean agree(Summary one, Summary other) {
    return one.score() == other.score() && one.success() == other.success();
  }
}
