package org.hexmorph.search.internal.emitter;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.hexmorph.search.internal.race.Archive;
import org.hexmorph.search.internal.race.Candidate;
import org.hexmorph.search.internal.race.Race;

/** Explores with a population of the genetic algorithm, which starts again whenever it stalls. */
public final class Island implements Emitter {
  private static final long serialVersionUID = 1;

  private static final int FOUNDERS = 120;

  /** Most fail within a few steps there, and one of them is the likeliest way off a false slope. */
  private static final int STRANGERS_IN_WIDE_SPACE = 384;

  /** Retested members have places of their own, or lucky newcomers would crowd them all out. */
  private static final int RETESTED = 16;

  private static final int NEWCOMERS = 8;
  private static final int RETEST_SEEDS = 20;
  private static final int LEADING = 6;

  /** The rise of the leading members that counts as progress, and the generations it may take. */
  private static final double GAIN = 1.03;

  private static final int PATIENCE = 20;

  /** On one broad sheet of good sets, small steps would settle for the nearest hill. */
  private static final Breeding BOLD = new Breeding(3, 0.25);

  private static final Breeding CAREFUL = new Breeding(3, 0.1);

  /** Whether it starts from the archive's best, and not at random. */
  private final boolean refines;

  private List<Candidate> members = new ArrayList<>();
  private Plateau plateau = new Plateau(GAIN);
  private Steering steering = new Steering();

  /** Shared by the present population. Children of an earlier one may still be under way. */
  private long origin;

  private boolean ended = true;

  public Island(boolean refines) {
    this.refines = refines;
  }

  @Override
  public List<Candidate> ask(Nursery nursery, Archive archive, RandomGenerator random) {
    // Climbers take a find further, so it does better to seek another basin.
    ended |=
        nursery.isWide() && nursery.isSteady() && members.stream().anyMatch(Candidate::isReliable);
    boolean founding = ended;
    if (ended) {
      ended = false;
      origin = nursery.nextId();
      plateau = new Plateau(GAIN);
      steering = new Steering();
      members.clear();
    }
    if (members.isEmpty() && refines) {
      members.addAll(archive.elites().stream().limit(RETESTED).toList());
    }
    List<Candidate> asked = new ArrayList<>(Race.due(members, Race.SELECTING, RETEST_SEEDS));
    List<double[]> brood = (nursery.isSmooth() ? BOLD : CAREFUL).children(members, random);
    if (nursery.isSmooth()) {
      steering.steer(brood, members.stream().limit(LEADING).toList(), nursery.genes.real());
    }
    List<Candidate> children = nursery.candidates(brood, origin);
    if (nursery.isSmooth()) {
      steering.watch(children);
    }
    asked.addAll(children);
    boolean lost = nursery.isWide() && members.stream().noneMatch(Candidate::hasPassed);
    if (!refines && (founding || lost || members.isEmpty())) {
      asked.addAll(
          nursery.strangers(
              lost && !nursery.isSteady() ? STRANGERS_IN_WIDE_SPACE : FOUNDERS,
              OptionalLong.of(origin),
              random));
    }
    return asked;
  }

  @Override
  public List<Candidate> tell(List<Candidate> tried) {
    steering.learn(tried);
    List<Candidate> all =
        Stream.concat(members.stream(), tried.stream().filter(set -> set.origin == origin))
            .distinct()
            .sorted(Candidate.best(Candidate::standing))
            .toList();
    List<Candidate> retested = fittest(all.stream().filter(Candidate::isRetested), RETESTED);
    members = new ArrayList<>(retested);
    members.addAll(fittest(all.stream().filter(set -> !set.isRetested()), NEWCOMERS));
    double level =
        retested.stream().limit(LEADING).mapToDouble(Candidate::standing).reduce(0, Double::sum);
    ended |= plateau.isReachedAt(level, PATIENCE);
    return retested.isEmpty() ? List.copyOf(members) : retested;
  }

  private static List<Candidate> fittest(Stream<Candidate> ranked, int most) {
    Set<Long> niches = new HashSet<>();
    return ranked.filter(set -> niches.add(set.niche)).limit(most).toList();
  }
}
