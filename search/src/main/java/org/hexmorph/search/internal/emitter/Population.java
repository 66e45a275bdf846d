package org.hexmorph.search.internal.emitter;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.hexmorph.engine.Parameter;
import org.hexmorph.search.Plan;
import org.hexmorph.search.internal.objective.Objectives;
import org.hexmorph.search.internal.race.Archive;
import org.hexmorph.search.internal.race.Candidate;
import org.hexmorph.search.internal.race.Race;

/** A population of the genetic algorithm, which starts again whenever it stalls. */
public final class Population implements Emitter {
  private static final long serialVersionUID = 1;
  private static final int RETEST_SEEDS = 12;
  private static final int LEADING = 6;

  /** On a ladder, the ways of gaining terms that each simpler champion gets in a generation. */
  private static final int GAINS = 2;

  /** The rise of the leading members that counts as progress, and the generations it may take. */
  private static final double GAIN = 1.03;

  private static final int PATIENCE = 20;

  /** What a population is there for. */
  public enum Task {
    /** To improve the archive's best sets. It takes in no random ones. */
    REFINE(0, 0),
    /** To widen and raise the archive's front, which it takes in anew in each generation. */
    SPREAD(0, 0),
    /** To cross one broad sheet of good sets. It takes in random ones only to begin with. */
    CROSS(120, 0),
    /** To find a small basin. Random sets fail cheaply, and are the way off a false slope. */
    PROSPECT(384, 384),
    /** The same, where a random set may be a large find already, so that it begins with many. */
    SURVEY(3072, 384);

    /** The random sets that it begins with, and those of each generation until one has passed. */
    private final int founders;

    private final int immigrants;

    Task(int founders, int immigrants) {
      this.founders = founders;
      this.immigrants = immigrants;
    }

    public static Task of(Plan plan) {
      if (!plan.starts().isEmpty()) {
        return REFINE;
      }
      // Random sets are cheap only while most die at once.
      boolean cheap =
          plan.runsPerSeed() == 1
              && !plan.hasCore()
              && plan.space().varied().keySet().containsAll(List.of(Parameter.W, Parameter.R));
      return Objectives.isSteady(plan) && cheap
          ? SURVEY
          : Objectives.isWide(plan) ? PROSPECT : CROSS;
    }
  }

  private final Task task;
  private final Selection selection;
  private List<Candidate> members = new ArrayList<>();

  /** The present population's first id. Children of an earlier one may still be under way. */
  private long firstId;

  private boolean ended = true;
  private double record;
  private int generationsSinceRecord;

  /** Whether the present population began with the archive's best sets, and not at random. */
  private boolean refining;

  public Population(Task task, Selection selection) {
    this.task = task;
    this.selection = selection;
  }

  @Override
  public List<Candidate> ask(CandidateFactory factory, Archive archive, RandomGenerator random) {
    if (ended) {
      ended = false;
      refining =
          task.founders == 0
              || (!refining
                  && (archive.hasFind()
                      || archive.champions().stream().anyMatch(Candidate::hasPassed)));
      firstId = factory.nextId();
      record = 0;
      generationsSinceRecord = 0;
      members.clear();
    }
    if (task == Task.SPREAD) {
      survive(archive.founders().stream());
    } else if (members.isEmpty() && refining) {
      members.addAll(archive.elites().stream().limit(ScoreSelection.RETESTED).toList());
    }
    if (refining && !archive.champions().isEmpty()) {
      survive(archive.champions().stream().filter(set -> factory.surplusTerms(set) == 0));
    }
    List<Candidate> asked = new ArrayList<>(Race.due(members, Race.SELECTING, RETEST_SEEDS));
    asked.addAll(
        factory.candidates(
            Breeding.children(
                selection.phenotypes(members),
                (population, count, optimize) -> selection.parents(population.asISeq(), count),
                random)));
    if (refining) {
      for (Candidate simpler : archive.champions()) {
        for (int draw = 0; draw < GAINS && factory.surplusTerms(simpler) < 0; draw++) {
          factory.fitted(simpler, random).ifPresent(asked::add);
        }
      }
    } else if (members.stream().noneMatch(Candidate::hasPassed)) {
      asked.addAll(factory.immigrants(members.isEmpty() ? task.founders : task.immigrants, random));
    }
    return asked;
  }

  private void survive(Stream<Candidate> rivals) {
    members =
        new ArrayList<>(
            Fitness.sets(
                selection.survivors(
                    selection.phenotypes(
                        Stream.concat(members.stream(), rivals).distinct().toList()))));
  }

  @Override
  public List<Candidate> tell(List<Candidate> tried) {
    survive(tried.stream().filter(set -> set.id >= firstId));
    if (task == Task.SPREAD) {
      return List.copyOf(members);
    }
    List<Candidate> retested = Race.retested(members);
    double level =
        retested.stream()
            .limit(LEADING)
            .mapToDouble(Candidate::penalisedMean)
            .reduce(0, Double::sum);
    if (level > record * GAIN) {
      record = level;
      generationsSinceRecord = 0;
    } else {
      ended |= ++generationsSinceRecord >= PATIENCE;
    }
    return retested.isEmpty() ? List.copyOf(members) : retested;
  }

  /** A front's own population has more of the work than the plain search's. */
  @Override
  public double weight(Archive archive) {
    return task == Task.SPREAD ? 4 : 1;
  }
}
