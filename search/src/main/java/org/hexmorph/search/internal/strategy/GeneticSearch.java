package org.hexmorph.search.internal.strategy;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hexmorph.search.Plan;
import org.hexmorph.search.Result;

/** The genetic algorithm: islands that breed until they stall, and then start again elsewhere. */
public final class GeneticSearch implements Strategy {
  private static final int IMMIGRANTS = 8;

  private final Breeder breeder;
  private final Confirmations confirmations = new Confirmations();
  private final List<Island> islands = new ArrayList<>();

  /** How many islands have ended in each niche. Later ones are steered away from it. */
  private final Map<Long, Integer> visits = new TreeMap<>();

  private final boolean breeds;

  /** Without breeding, this is random search. */
  public GeneticSearch(Plan plan, boolean breeds) {
    this.breeds = breeds;
    breeder = Breeder.favouringTheFit(plan.space());
  }

  @Override
  public List<Job> propose(RandomGenerator random, BatchSize scale) {
    while (islands.size() < scale.breadth()) {
      islands.add(new Island());
    }
    List<Job> jobs = new ArrayList<>(confirmations.propose(members(), scale.breadth()));
    // Long runs of known survivors go first, so that a batch ends on short ones.
    islands.forEach(island -> jobs.addAll(island.retests()));
    for (Island island : islands) {
      List<Candidate> newcomers = new ArrayList<>();
      if (breeds && !island.members.isEmpty()) {
        newcomers.addAll(breeder.children(island.members, fitness(island), random));
      }
      newcomers.addAll(
          breeder.strangers(!newcomers.isEmpty() ? IMMIGRANTS : 2 * Breeder.BROOD, random));
      newcomers.forEach(newcomer -> jobs.add(newcomer.job(scale.seeds(), false)));
      island.members.addAll(newcomers);
    }
    return jobs;
  }

  @Override
  public void accept(List<Result> results) {
    confirmations.accept(results);
    Map<Long, Result> byId =
        results.stream().collect(Collectors.toMap(Result::id, result -> result));
    for (Island island : islands) {
      island.accept(byId);
      island.select(fitness(island));
    }
    if (breeds) {
      islands.replaceAll(island -> island.hasStalled() ? abandon(island) : island);
    }
  }

  private Island abandon(Island island) {
    island.members.stream()
        .map(member -> member.niche)
        .distinct()
        .forEach(niche -> visits.merge(niche, 1, Integer::sum));
    return new Island();
  }

  private ToDoubleFunction<Candidate> fitness(Island island) {
    return member ->
        island.merit(member) / (1 + 0.1 * Math.sqrt(visits.getOrDefault(member.niche, 0)));
  }

  private Stream<Candidate> members() {
    return islands.stream().flatMap(island -> island.members.stream());
  }

  @Override
  public double best() {
    return confirmations.best();
  }

  @Override
  public void save(DataOutput out) throws IOException {
    out.writeLong(breeder.lastId);
    confirmations.save(out);
    out.writeInt(islands.size());
    for (Island island : islands) {
      island.save(out);
    }
    out.writeInt(visits.size());
    for (Map.Entry<Long, Integer> visit : visits.entrySet()) {
      out.writeLong(visit.getKey());
      out.writeInt(visit.getValue());
    }
  }

  @Override
  public void restore(DataInput in) throws IOException {
    breeder.lastId = in.readLong();
    confirmations.restore(breeder.genes, in);
    for (int left = in.readInt(); left > 0; left--) {
      islands.add(Island.restore(breeder.genes, in));
    }
    for (int left = in.readInt(); left > 0; left--) {
      visits.put(in.readLong(), in.readInt());
    }
  }
}
