package org.hexmorph.search.internal.emitter;

import com.google.common.primitives.Ints;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.random.RandomGenerator;
import org.hexmorph.engine.InputException;
import org.hexmorph.engine.Parameters;
import org.hexmorph.search.Plan;
import org.hexmorph.search.Result;
import org.hexmorph.search.internal.objective.Objectives;
import org.hexmorph.search.internal.race.Candidate;
import org.hexmorph.search.internal.space.Genes;
import org.hexmorph.search.internal.space.Terms;

/**
 * Makes candidates from genes, and gives them their ids. It never makes the same parameters twice,
 * so all of a set's seeds pool under one id.
 */
public final class CandidateFactory {
  /** A space of up to this many combinations is gone through in order. */
  private static final int SMALL_SPACE = 2000;

  /** Up to this many sets are each a niche of their own. */
  private static final int FEW_SETS = 24;

  /** After so many misses in a row, no untried set is left to be found. */
  private static final int ATTEMPTS = 5000;

  /** The chances that a child loses a term, and that it gains one. Simpler sets are preferred. */
  private static final double LOSING = 0.25;

  private static final double GAINING = 0.15;

  /** What must be saved of a factory. The sets that it has tried are in the store. */
  public static final class Records implements Serializable {
    private static final long serialVersionUID = 1;

    public long lastId;

    /** In a small space, the combinations that have been gone through. */
    private long listed;
  }

  final Genes genes;
  private final Records records;
  private final Plan plan;
  private final double combinations;
  private final TriedSets tried;

  /** How many terms its sets have, or empty for any number. */
  private final OptionalInt terms;

  /**
   * The sets that have no result yet. One that then gets no row is forgotten, as a resumed study
   * would not know it.
   */
  private final Set<List<Double>> underWay;

  public CandidateFactory(Plan plan, Records records) {
    this.plan = plan;
    this.records = records;
    genes = new Genes(plan.space(), Objectives.units(plan));
    combinations = plan.space().combinations();
    tried = new TriedSets();
    underWay = new HashSet<>();
    terms = genes.terms.offered() == 0 ? OptionalInt.of(0) : OptionalInt.empty();
  }

  private CandidateFactory(CandidateFactory all, int terms) {
    plan = all.plan;
    records = all.records;
    genes = all.genes;
    combinations = all.combinations;
    tried = all.tried;
    underWay = all.underWay;
    this.terms = OptionalInt.of(terms);
  }

  /** The same factory, making only sets with so many terms. */
  CandidateFactory withTerms(int count) {
    return new CandidateFactory(this, count);
  }

  public boolean isSmall() {
    return combinations <= SMALL_SPACE;
  }

  /** Up to so many sets at random. */
  List<Candidate> immigrants(int count, RandomGenerator random) {
    List<Candidate> found = new ArrayList<>();
    while (isSmall() && found.size() < count && records.listed < combinations) {
      genes
          .space
          .point(genes.space.combination(records.listed++))
          .flatMap(this::known)
          .ifPresent(found::add);
    }
    for (int misses = 0; !isSmall() && found.size() < count && misses < ATTEMPTS; ) {
      // Where any number of terms will do, half of the sets have none.
      int added =
          terms.orElseGet(() -> random.nextBoolean() ? 0 : 1 + random.nextInt(genes.terms.most()));
      Optional<Candidate> immigrant =
          candidate(genes.terms.withCount(genes.random(random), added, random));
      immigrant.ifPresent(found::add);
      misses = immigrant.isPresent() ? 0 : misses + 1;
    }
    if (records.lastId == 0) {
      throw new InputException(
          "Hardly any combination of the fixed and varied values is valid; keep X below Y and R below Ro, under every condition too.");
    }
    return found;
  }

  /** Empty if the genes give no valid set, or one that has been tried. */
  Optional<Candidate> candidate(double[] bred) {
    double[] values = genes.terms.strongest(bred, terms.orElse(Terms.MOST));
    return genes.decode(values).flatMap(set -> register(values, set));
  }

  /**
   * Positive for a set that has more terms than this factory's, and negative for one with fewer.
   */
  int surplusTerms(Candidate set) {
    return genes.terms.count(set.genes) - terms.orElseThrow();
  }

  /** A set from another rung, with terms gained or lost at random, and nothing else changed. */
  Optional<Candidate> fitted(Candidate set, RandomGenerator random) {
    return candidate(genes.terms.withCount(set.genes, terms.orElseThrow(), random));
  }

  /** The children of one parent. Where any number of terms will do, some gain or lose one. */
  List<Candidate> children(Candidate parent, List<double[]> brood, RandomGenerator random) {
    if (terms.isPresent()) {
      return candidates(brood);
    }
    int inherited = genes.terms.count(parent.genes);
    return candidates(
        brood.stream()
            .map(
                child -> {
                  double draw = random.nextDouble();
                  int count = inherited + (draw < LOSING ? -1 : draw < LOSING + GAINING ? 1 : 0);
                  return genes.terms.withCount(
                      genes.terms.strongest(child, inherited),
                      Ints.constrainToRange(count, 0, genes.terms.most()),
                      random);
                })
            .toList());
  }

  List<Candidate> candidates(List<double[]> brood) {
    return brood.stream().flatMap(values -> candidate(values).stream()).toList();
  }

  /** A candidate with exactly these parameters, unless they have been tried. */
  public Optional<Candidate> known(Parameters set) {
    return register(genes.encode(set), set);
  }

  /** A stored set as a candidate again. */
  public Candidate revive(Result result) {
    Candidate candidate =
        new Candidate(
            result.id(),
            genes.encode(result.parameters()),
            genes.space.coordinates(result.parameters()),
            result.niche());
    candidate.runs = result.runs();
    return candidate;
  }

  public void remember(long id, double[] coordinates) {
    tried.add(id, coordinates);
  }

  public void begin(Candidate set) {
    underWay.add(boxed(set.coordinates));
  }

  /** Hears that a set has a result, and whether that is stored. */
  public void end(Candidate set, boolean stored) {
    underWay.remove(boxed(set.coordinates));
    if (stored) {
      tried.add(set.id, set.coordinates);
    }
  }

  long nextId() {
    return records.lastId + 1;
  }

  private Optional<Candidate> register(double[] values, Parameters set) {
    double[] coordinates = genes.space.coordinates(set);
    if (tried.contains(coordinates) || !plan.canJudge(set) || !underWay.add(boxed(coordinates))) {
      return Optional.empty();
    }
    long id = ++records.lastId;
    return Optional.of(
        new Candidate(id, values, coordinates, combinations <= FEW_SETS ? -id : genes.niche(set)));
  }

  /** Boxed, a NaN equals itself. It stands for a parameter that a set's formula lacks. */
  private static List<Double> boxed(double[] coordinates) {
    return Arrays.stream(coordinates).boxed().toList();
  }
}
