package org.hexmorph.search.internal.emitter;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.math.Quantiles;
import io.jenetics.DoubleGene;
import io.jenetics.Phenotype;
import io.jenetics.util.ISeq;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.hexmorph.engine.Fate;
import org.hexmorph.engine.Measure;
import org.hexmorph.engine.Outcome;
import org.hexmorph.engine.Parameter;
import org.hexmorph.engine.Parameters;
import org.hexmorph.search.Plan;
import org.hexmorph.search.Result;
import org.hexmorph.search.internal.race.Candidate;
import org.hexmorph.search.internal.race.ParameterNiches;
import org.hexmorph.search.internal.sort.ScheduledSort;
import org.hexmorph.search.internal.strategy.BatchSize;
import org.hexmorph.search.internal.strategy.Job;
import org.hexmorph.search.internal.strategy.Scheduler;
import org.hexmorph.search.internal.strategy.Strategy;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The default search, with nothing changed but the fitness that Jenetics' selectors are shown. */
class JeneticsSelectsTest {
  private static final Plan PLAN =
      Plan.builder().objective("peak", outcome -> outcome.get(Measure.COVERAGE)).build();
  private static final Parameters PEAK =
      Parameters.parse("X=9 Y=14 w=0.622 G=1.0428 R=0.8825 Ro=2.3657");

  private static double height(Parameters set) {
    return 1
        / (1
            + Stream.of(
                    Parameter.X, Parameter.Y, Parameter.W, Parameter.G, Parameter.R, Parameter.RO)
                .mapToDouble(one -> 5 * Math.abs(set.get(one) / PEAK.get(one) - 1))
                .sum());
  }

  /** The median height of the sets that it tries in the second half of its runs. */
  private static double typical(Selection selection, int seed) {
    Strategy search =
        new Scheduler(
            PLAN,
            new ParameterNiches(false),
            () -> ScheduledSort.geneticAlgorithm(PLAN, selection));
    Random random = new Random(seed);
    List<Double> late = new ArrayList<>();
    for (int runs = 0; runs < 6000; ) {
      search.fill(random, BatchSize.after(0, PLAN));
      List<Result> results = new ArrayList<>();
      for (Job job : search.batches().get(0)) {
        double height = height(job.parameters());
        int seeds = job.trials(PLAN).size();
        results.add(
            search.file(
                job.result(
                    PLAN,
                    Collections.nCopies(seeds, new Outcome(Fate.SPOT, measure -> height)),
                    PLAN.objective())));
        if (runs > 3000) {
          late.add(height);
        }
        runs += seeds;
      }
      search.accept(results);
    }
    return Quantiles.median().compute(late);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void itFailsWhenToldToMinimise(int seed) {

    Selection usual = Selection.ofHighestScore(Population.Task.of(PLAN));
    assertThat(typical(new Inverted(usual), seed)).isLessThan(typical(usual, seed) / 3);
  }

  private static final class Inverted extends Selection {
    private static final long serialVersionUID = 1;
    private final Selection usual;

    Inverted(Selection usual) {
      this.usual = usual;
    }

    @Override
    ISeq<Phenotype<DoubleGene, Fitness>> phenotypes(List<Candidate> sets) {
      return usual
          .phenotypes(sets)
          .map(Phenotype::fitness)
          .map(real -> Fitness.phenotype(real.set(), -real.tieBreak(), -real.values()[0]));
    }

    @Override
    ISeq<Phenotype<DoubleGene, Fitness>> survivors(
        ISeq<Phenotype<DoubleGene, Fitness>> population) {
      return usual.survivors(population);
    }

    @Override
    ISeq<Phenotype<DoubleGene, Fitness>> parents(
        ISeq<Phenotype<DoubleGene, Fitness>> population, int count) {
      return usual.parents(population, count);
    }
  }
}
