package org.hexmorph.search.internal.race;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hexmorph.search.Result;
import org.hexmorph.search.internal.space.Terms;

/**
 * An archive for each number of terms. Each of these rungs has a race of its own, so the best set
 * of every rung is confirmed, however far it lies behind the others.
 */
public final class Ladder extends Archive {
  private static final long serialVersionUID = 1;

  /** How many of a rung's best sets all rungs hear of. */
  private static final int SHARED = 3;

  private final class Rung extends ParameterNiches {
    private static final long serialVersionUID = 1;

    private ArrayList<Candidate> surest = new ArrayList<>();

    Rung(boolean steady) {
      super(steady);
    }

    @Override
    public List<Candidate> champions() {
      return rungs.stream().flatMap(rung -> rung.surest.stream()).toList();
    }

    /**
     * A rung's set is tested against the others', which a lucky newcomer has too few seeds for. A
     * given set has no head start, which would leave its rung less well tuned than they are.
     */
    @Override
    public Grounds grounds(Candidate set) {
      return Grounds.of(set.assuredMean());
    }

    @Override
    boolean spares(Candidate set) {
      return super.spares(set) || surest.contains(set);
    }

    /** The set that stands for the rung races as the first. */
    @Override
    public List<Candidate> due(int breadth) {
      return Race.due(
          kept(),
          Stream.concat(surest.stream().limit(1), Race.retested(kept()).stream())
              .distinct()
              .toList(),
          Integer.MAX_VALUE,
          SEEDS * breadth);
    }

    /** Lucky newcomers would otherwise take the niches of its best tested sets. */
    @Override
    public void update(Collection<Candidate> nominees, Collection<Candidate> barred) {
      surest =
          Stream.concat(kept().stream(), nominees.stream())
              .distinct()
              .filter(Candidate::isRetested)
              .sorted(Candidate.best(Candidate::assuredMean))
              .limit(SHARED)
              .collect(Collectors.toCollection(ArrayList::new));
      super.update(nominees, barred);
    }
  }

  private final ArrayList<Rung> rungs = new ArrayList<>();
  private final int offered;

  public Ladder(Terms terms, boolean steady) {
    offered = terms.offered().size();
    IntStream.rangeClosed(0, terms.most()).forEach(count -> rungs.add(new Rung(steady)));
  }

  public Archive rung(int terms) {
    return rungs.get(terms);
  }

  /** A set's last coordinates are its coefficients. */
  private Archive rungOf(Candidate set) {
    return rung(
        (int)
            Arrays.stream(set.coordinates)
                .skip(set.coordinates.length - offered)
                .filter(coefficient -> coefficient != 0)
                .count());
  }

  @Override
  public long niche(Result result) {
    return result.niche();
  }

  @Override
  public Grounds grounds(Candidate set) {
    return rungOf(set).grounds(set);
  }

  @Override
  public List<Candidate> due(int breadth) {
    return rungs.stream().flatMap(rung -> rung.due(breadth).stream()).toList();
  }

  @Override
  public boolean hasFind() {
    return rungs.stream().anyMatch(Archive::hasFind);
  }

  @Override
  public double shareOfWork() {
    return rungs.stream().mapToDouble(Archive::shareOfWork).max().orElseThrow();
  }

  @Override
  public void update(Collection<Candidate> nominees, Collection<Candidate> barred) {
    rungs.forEach(
        rung ->
            rung.update(
                nominees.stream().filter(set -> rungOf(set).equals(rung)).toList(), barred));
  }
}
