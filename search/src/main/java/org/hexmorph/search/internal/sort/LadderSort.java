package org.hexmorph.search.internal.sort;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hexmorph.search.Method;
import org.hexmorph.search.Plan;
import org.hexmorph.search.Progress;
import org.hexmorph.search.Result;
import org.hexmorph.search.internal.emitter.Ablation;
import org.hexmorph.search.internal.emitter.Emitter;
import org.hexmorph.search.internal.emitter.OnRung;
import org.hexmorph.search.internal.emitter.Population;
import org.hexmorph.search.internal.emitter.Selection;
import org.hexmorph.search.internal.objective.Objectives;
import org.hexmorph.search.internal.race.Ladder;
import org.hexmorph.search.internal.space.Terms;
import org.hexmorph.search.internal.strategy.Scheduler;
import org.hexmorph.search.internal.strategy.Strategy;
import org.hexmorph.search.internal.table.Rows;

/**
 * Looks for the best set with no added term, with one, with two and with three, and gives each of
 * those rungs the same search. The simplest that no other beats comes first.
 */
public final class LadderSort extends ScheduledSort {
  @Override
  public boolean carriesOut(Choice choice) {
    return choice.equals(new Choice(Method.GA, false, true));
  }

  @Override
  public Strategy strategy(Plan plan) {
    Terms terms = new Terms(plan.space().terms());
    return new Scheduler(
        plan,
        new Ladder(terms, Objectives.isSteady(plan)),
        () ->
            IntStream.rangeClosed(0, terms.most())
                .boxed()
                .<Emitter>flatMap(
                    count ->
                        Stream.concat(
                                geneticAlgorithm(
                                    plan, Selection.ofHighestScore(Population.Task.of(plan)))
                                    .stream(),
                                Stream.of(new Ablation()).filter(any -> count < terms.most()))
                            .map(emitter -> new OnRung(count, emitter)))
                .toList());
  }

  @Override
  public List<Long> ranked(Rows rows, int limit) {
    List<Result> rungs = new ArrayList<>(rows.ladder());
    if (rungs.isEmpty()) {
      return super.ranked(rows, limit);
    }
    rungs.add(0, rungs.remove(new RungTests(rungs, rows.plan().space()).first()));
    return rungs.stream().limit(limit).map(Result::id).toList();
  }

  @Override
  public Table table(Plan plan, List<Result> listed, boolean byRank) {
    return Cells.ofScores(plan, listed, "");
  }

  @Override
  public Pictures pictures(Plan plan) {
    return Pictures.ofLeaders(Diagram.LADDER);
  }

  @Override
  public Function<Result, Map<String, Object>> verdicts(Rows rows) {
    RungTests ladder = new RungTests(rows.ladder(), rows.plan().space());
    return result -> {
      int rung = Iterables.indexOf(ladder.rungs, one -> one.id() == result.id());
      return ImmutableMap.of(
          "verdict", rung < 0 ? "" : ladder.verdict(rung), "p", ladder.pOfStep(rung));
    };
  }

  @Override
  public Optional<String> finding(Rows rows) {
    return Optional.of(TermFindings.ofLadder(rows));
  }

  @Override
  public String assurance() {
    return "Those seeds played no part in choosing it for its rung.";
  }

  @Override
  public List<Result> rungs(Rows rows) {
    return rows.ladder();
  }

  @Override
  public Progress.Headway describe(double headway) {
    return new Progress.Headway(
        "the confirmed score of the surest rung", headway, "best " + Cells.decimal(headway));
  }
}
