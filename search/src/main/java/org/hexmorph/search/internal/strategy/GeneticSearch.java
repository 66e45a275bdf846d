package org.hexmorph.search.internal.strategy;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hexmorph.search.Method;
import org.hexmorph.search.Result;
import org.hexmorph.search.internal.plan.Blueprint;

/** The genetic algorithm: islands that breed until they stall, and then start again. */
final class GeneticSearch implements Strategy {
  private static final int IMMIGRANTS = 4;
  private static final int FOUNDERS = 160;

  /** A set of a small space gets no second chance through its children, so it gets more seeds. */
  private static final int SEEDS_IN_SMALL_SPACE = 4;

  private static final int IMMIGRANTS_IN_WIDE_SPACE = 512;
  private static final int SEEDS_OF_A_START = 24;

  private final Blueprint plan;
  private final Breeder breeder;
  private final Confirmations confirmations;
  private final List<Island> islands = new ArrayList<>();

  /** How many islands have ended in each niche. Later ones are steered away from it. */
  private final Map<Long, Integer> visits = new TreeMap<>();

  /** Known sets that have had their first test, and are confirmed next. */
  private List<Candidate> starts = new ArrayList<>();

  /** Stored sets that have yet to be tested again. */
  private List<Candidate> revived = new ArrayList<>();

  GeneticSearch(Blueprint plan) {
    this.plan = plan;
    confirmations = new Confirmations(plan.isWide());
    breeder = new Breeder(plan);
  }

  @Override
  public int revision() {
    return 2;
  }

  @Override
  public List<Job> propose(RandomGenerator random, BatchSize size) {
    boolean first = islands.isEmpty();
    while (islands.size() < size.breadth()) {
      islands.add(new Island(breeder.genes.length()));
    }
    if (first && !(plan.sets().isEmpty() && revived.isEmpty())) {
      return testStarts();
    }
    List<Job> confirming = new ArrayList<>();
    starts.forEach(start -> confirming.add(confirmations.nominate(start, !plan.sets().isEmpty())));
    starts.forEach(
        start ->
            members()
                .filter(member -> member.id == start.id)
                .forEach(member -> member.handedOver = true));
    starts = new ArrayList<>();
    confirming.addAll(
        confirmations.propose(
            members(),
            size.breadth(),
            islands.size() == 1
                    && visits.isEmpty()
                    && plan.sets().isEmpty()
                    && islands.get(0).isClimbing()
                ? Confirmations.Pace.SPARING
                : Confirmations.Pace.STEADY));
    // Long runs of known survivors go first, so that a batch ends on short ones.
    List<Job> jobs = new ArrayList<>(confirming);
    islands.forEach(island -> jobs.addAll(island.retests(breeding(island).retestSeeds())));
    int seeds = Math.max(size.seeds(), breeder.isSmall() ? SEEDS_IN_SMALL_SPACE : 1);
    for (Island island : islands) {
      List<Candidate> newcomers = newcomers(island, random);
      newcomers.forEach(newcomer -> jobs.add(newcomer.test(seeds)));
      island.members.addAll(newcomers);
    }
    return jobs.isEmpty()
        ? confirmations.propose(members(), size.breadth(), Confirmations.Pace.FINAL)
        : jobs;
  }

  private List<Job> testStarts() {
    starts = new ArrayList<>(revived);
    revived = new ArrayList<>();
    plan.givenSets().forEach(set -> breeder.known(set).ifPresent(starts::add));
    islands.get(0).members.addAll(starts);
    return starts.stream().map(start -> start.test(SEEDS_OF_A_START)).toList();
  }

  private List<Candidate> newcomers(Island island, RandomGenerator random) {
    List<Candidate> newcomers = new ArrayList<>();
    if (plan.method() == Method.GA && !island.members.isEmpty()) {
      newcomers.addAll(
          breeder.children(
              island.members,
              fitness(island),
              breeding(island),
              island.guide(breeder.genes.real()),
              random));
    }

    int immigrants = plan.isWide() ? IMMIGRANTS_IN_WIDE_SPACE : IMMIGRANTS;
    int strangers =
        newcomers.isEmpty() ? Math.max(immigrants, FOUNDERS) : refines(island) ? 0 : immigrants;
    newcomers.addAll(breeder.strangers(strangers, random));
    return newcomers;
  }

  private Breeding breeding(Island island) {
    return refines(island) ? Breeding.CAREFUL : Breeding.of(plan);
  }

  /** Whether an island stays with the best that is known, while any others explore. */
  private boolean refines(Island island) {
    return !plan.sets().isEmpty() || (islands.size() > 1 && islands.indexOf(island) == 0);
  }

  @Override
  public void accept(List<Result> results) {
    confirmations.accept(results);
    Map<Long, Result> byId =
        results.stream().collect(Collectors.toMap(Result::id, result -> result));
    for (Island island : islands) {
      island.accept(byId);
      if (refines(island)) {
        Set<Long> present =
            island.members.stream().map(member -> member.id).collect(Collectors.toSet());
        confirmations.champions(Island.SIZE / 4).stream()
            .filter(champion -> !present.contains(champion.id))
            .forEach(island.members::add);
      }
      island.select(fitness(island), refines(island));
    }
    if (plan.method() == Method.GA && !breeder.isSmall()) {
      islands.replaceAll(island -> island.hasStalled(isBehind(island)) ? restart(island) : island);
      if (islands.size() == 1 && !visits.isEmpty()) {
        islands.add(0, ofChampions());
      }
    }
  }

  private boolean isBehind(Island island) {
    return !refines(island)
        && !island.members.isEmpty()
        && confirmations.champions(1).stream()
            .anyMatch(champion -> island.merit(island.members.get(0)) < 0.8 * champion.mean);
  }

  private Island restart(Island island) {
    if (refines(island)) {
      return ofChampions();
    }
    island.members.stream()
        .map(member -> member.niche)
        .distinct()
        .forEach(niche -> visits.merge(niche, 1, Integer::sum));
    return new Island(breeder.genes.length());
  }

  private Island ofChampions() {
    Island island = new Island(breeder.genes.length());
    island.members.addAll(confirmations.champions(Island.SIZE / 2));
    return island;
  }

  private ToDoubleFunction<Candidate> fitness(Island island) {
    double aversion = refines(island) ? 0 : 0.1;
    return member ->
        island.merit(member) / (1 + aversion * Math.sqrt(visits.getOrDefault(member.niche, 0)));
  }

  private Stream<Candidate> members() {
    return islands.stream().flatMap(island -> island.members.stream());
  }

  @Override
  public double best() {
    return confirmations.best();
  }

  @Override
  public void remember(long id, double[] coordinates) {
    breeder.remember(id, coordinates);
  }

  @Override
  public void carryOn(List<Result> best, long lastId) {
    breeder.continueAfter(lastId);
    best.stream()
        .filter(result -> plan.canJudge(result.parameters()))
        .limit(Island.SIZE / 2)
        .forEach(result -> revived.add(breeder.revive(result)));
  }

  @Override
  public void save(DataOutput out) throws IOException {
    breeder.save(out);
    confirmations.save(plan.region(), out);
    Candidate.saveAll(starts, plan.region(), out);
    Candidate.saveAll(revived, plan.region(), out);
    out.writeInt(islands.size());
    for (Island island : islands) {
      island.save(plan.region(), out);
    }
    out.writeInt(visits.size());
    for (Map.Entry<Long, Integer> visit : visits.entrySet()) {
      out.writeLong(visit.getKey());
      out.writeInt(visit.getValue());
    }
  }

  @Override
  public void restore(DataInput in) throws IOException {
    breeder.restore(in);
    confirmations.restore(plan.region(), in);
    starts = Candidate.restoreAll(plan.region(), in);
    revived = Candidate.restoreAll(plan.region(), in);
    for (int left = in.readInt(); left > 0; left--) {
      islands.add(Island.restore(plan.region(), in));
    }
    for (int left = in.readInt(); left > 0; left--) {
      visits.put(in.readLong(), in.readInt());
    }
  }
}
