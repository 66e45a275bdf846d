package org.hexmorph.search.internal.race;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.hexmorph.engine.Decimals;
import org.hexmorph.search.Result;

/** Keeps the best set of each niche, and a challenger. Its kinds differ in what a niche is. */
public abstract class Archive implements Serializable {
  private static final long serialVersionUID = 1;

  private List<Candidate> kept = new ArrayList<>();
  private List<Candidate> elites = new ArrayList<>();

  /** The niche of a result that is not confirmed. A confirmation never moves a set. */
  public abstract long niche(Result result);

  /** Whether a set with this latest result may be kept. */
  public boolean admits(Candidate set, Result result) {
    return true;
  }

  /** Whether a result deserves a row. */
  public boolean keeps(Result result) {
    return true;
  }

  /** The sets that should have more seeds next, in a search of this breadth. */
  public abstract List<Candidate> due(int breadth);

  /** The share of a search's work that this may take. */
  public abstract double shareOfWork();

  /** Lets a set take in the result of a block, which has cost so much work. */
  public void accept(Candidate set, Result result, double work) {
    set.accept(
        result, Candidate.Evidence.of(result.summary(), result.summary().score(), new double[0]));
  }

  /** A set's next block. If that is its first, it has so many seeds. */
  public Block next(Candidate set, int firstSeeds) {
    return Race.next(set, firstSeeds);
  }

  /** What a set will be ranked by, if its next block confirms it. */
  public Grounds grounds(Candidate set) {
    return Grounds.of(set.penalisedMean());
  }

  /** How good a set seems within its niche, luck included. */
  double merit(Candidate set) {
    return set.mean();
  }

  /** The sets that a population may be founded with, the best first. */
  public List<Candidate> founders() {
    return elites();
  }

  /** On a rung of a ladder, the best tested sets of all rungs. */
  public List<Candidate> champions() {
    return List.of();
  }

  /** How many of a study's ranks it can take in again, when their checkpoint is of no use. */
  public int mostRevived() {
    return Integer.MAX_VALUE;
  }

  int mostNiches() {
    return 500;
  }

  /** How many of the sets with the highest means a niche keeps, beside its best. */
  int challengers() {
    return 1;
  }

  /** The groups of parents to breed from next, a brood from each. */
  public List<List<Candidate>> matings() {
    return List.of(elites());
  }

  /** Takes in more sets, and sorts out all by what is now known of them. */
  public void update(Collection<Candidate> nominees, Collection<Candidate> barred) {
    Set<Candidate> all = new LinkedHashSet<>(kept);
    all.addAll(nominees);
    barred.forEach(all::remove);
    Map<Long, Candidate> elites = best(all, set -> Decimals.round(set.penalised(merit(set))));
    Map<Long, List<Candidate>> challengers =
        all.stream()
            .sorted(Candidate.best(this::merit))
            .collect(Collectors.groupingBy(set -> set.niche));
    Set<Candidate> chosen = new LinkedHashSet<>();
    for (Candidate elite : Iterables.limit(elites.values(), mostNiches())) {
      chosen.add(elite);
      requireNonNull(challengers.get(elite.niche)).stream()
          .limit(challengers())
          .forEach(chosen::add);
    }
    all.stream().filter(this::spares).forEach(chosen::add);
    kept = new ArrayList<>(chosen);
    this.elites =
        elites.values().stream()
            .limit(mostNiches())
            .sorted(Candidate.best(Candidate::penalisedMean))
            .collect(Collectors.toCollection(ArrayList::new));
  }

  /** Whether a set is kept even if others hold its niche. */
  boolean spares(Candidate set) {
    return set.busy || set.given;
  }

  /** Whether any of its elites has passed the objective's test. */
  public boolean hasFind() {
    return elites.stream().anyMatch(Candidate::hasPassed);
  }

  /** The set that stands highest in each niche, the best first. */
  public final List<Candidate> elites() {
    return Collections.unmodifiableList(elites);
  }

  final List<Candidate> kept() {
    return kept;
  }

  /** The set of most merit in each niche, the best first. */
  static Map<Long, Candidate> best(Collection<Candidate> sets, ToDoubleFunction<Candidate> merit) {
    Map<Long, Candidate> firsts = new LinkedHashMap<>();
    sets.stream().sorted(Candidate.best(merit)).forEach(set -> firsts.putIfAbsent(set.niche, set));
    return firsts;
  }
}
