package org.hexmorph.search.internal.emitter;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.hexmorph.search.internal.race.Archive;
import org.hexmorph.search.internal.race.Candidate;
import org.hexmorph.search.internal.race.Race;

/** Explores with a population of the genetic algorithm, which starts again whenever it stalls. */
public final class Island implements Emitter {
  private static final long serialVersionUID = 1;

  /** Retested members have places of their own, or lucky newcomers would crowd them all out. */
  private static final int RETESTED = 12;

  private static final int NEWCOMERS = 8;
  private static final int RETEST_SEEDS = 12;
  private static final int LEADING = 6;

  /** The rise of the leading members that counts as progress, and the generations it may take. */
  private static final double GAIN = 1.03;

  private static final int PATIENCE = 20;

  /** What an island is there for. */
  public enum Task {
    /** To improve the archive's best sets. It takes in no random ones. */
    REFINE(0),
    /** To cross one broad sheet of good sets. It takes in random ones only to begin with. */
    CROSS(120),
    /** To find a small basin. Random sets fail cheaply, and are the way off a false slope. */
    PROSPECT(384);

    /** The random sets of each generation, until the island has a footing. */
    private final int strangers;

    Task(int strangers) {
      this.strangers = strangers;
    }
  }

  private final Task task;

  private List<Candidate> members = new ArrayList<>();

  /** The present population's first id. Children of an earlier one may still be under way. */
  private long firstId;

  private boolean ended = true;
  private double record;
  private int generationsSinceRecord;

  /** Whether the present population began with the archive's best sets, and not at random. */
  private boolean refining;

  public Island(Task task) {
    this.task = task;
  }

  @Override
  public List<Candidate> ask(Nursery nursery, Archive archive, RandomGenerator random) {
    if (ended) {
      ended = false;
      refining = task == Task.REFINE || (!refining && archive.hasFind());
      firstId = nursery.nextId();
      record = 0;
      generationsSinceRecord = 0;
      members.clear();
    }
    if (members.isEmpty() && refining) {
      members.addAll(archive.elites().stream().limit(RETESTED).toList());
    }
    List<Candidate> asked = new ArrayList<>(Race.due(members, Race.SELECTING, RETEST_SEEDS));
    asked.addAll(nursery.candidates(Breeding.children(members, random)));
    boolean footing =
        task == Task.CROSS ? !members.isEmpty() : members.stream().anyMatch(Candidate::hasPassed);
    if (!refining && !footing) {
      asked.addAll(nursery.strangers(task.strangers, random));
    }
    return asked;
  }

  @Override
  public List<Candidate> tell(List<Candidate> tried) {
    List<Candidate> all =
        Stream.concat(members.stream(), tried.stream().filter(set -> set.id >= firstId))
            .distinct()
            .toList();
    List<Candidate> retested = Race.retested(all).stream().limit(RETESTED).toList();
    members = new ArrayList<>(retested);
    // On a sheet a first score is mostly luck, and the highest would lead to the riskiest sets.
    List<Candidate> yardsticks = task == Task.CROSS ? retested : List.of();
    Race.newcomers(all, yardsticks).stream().limit(NEWCOMERS).forEach(members::add);
    double level =
        retested.stream().limit(LEADING).mapToDouble(Candidate::standing).reduce(0, Double::sum);
    if (level > record * GAIN) {
      record = level;
      generationsSinceRecord = 0;
    } else {
      ended |= ++generationsSinceRecord >= PATIENCE;
    }
    return retested.isEmpty() ? List.copyOf(members) : retested;
  }
}
