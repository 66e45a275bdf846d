package org.hexmorph.search.internal.sort;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hexmorph.search.Method;
import org.hexmorph.search.Plan;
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
public final class LadderSort extends SearchSort {
  @Override
  public boolean carriesOut(Method method, boolean hasAims) {
    return !hasAims && method == Method.GA;
  }

  @Override
  public boolean takesTerms() {
    return true;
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
    rungs.add(0, rungs.remove(new RungTests(rungs.stream().map(Result::summary).toList()).first()));
    return rungs.stream().limit(limit).map(Result::id).toList();
  }

  @Override
  public Table table(Plan plan, List<Result> listed, boolean byRank) {
    return Cells.ofScores(plan, listed, "");
  }

  @Override
  public Set<Exhibit> exhibits() {
    return EnumSet.of(
        Exhibit.LEADERS, Exhibit.LADDER, Exhibit.FORMLESS_LEADERS, Exhibit.NOTHING_FOUND);
  }
}
