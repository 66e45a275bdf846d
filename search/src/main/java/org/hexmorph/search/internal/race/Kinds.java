package org.hexmorph.search.internal.race;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import com.google.common.hash.Hashing;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.hexmorph.engine.Fate;
import org.hexmorph.engine.Measure;
import org.hexmorph.engine.Parameter;
import org.hexmorph.search.Result;
import org.hexmorph.search.Summary;
import org.hexmorph.search.internal.kind.Kind;
import org.hexmorph.search.internal.kind.Stage;
import org.hexmorph.search.internal.space.Terms;

/**
 * Niches by kind, and by the number of terms. A set that has had only the first stage waits in a
 * niche of its own: by the kind that it seemed to be and how it beat or, if it outgrew that stage,
 * by its texture. Niches get equal work, so a rare sight is followed up at once, and a common one
 * only now and then.
 */
public final class Kinds extends Archive {
  private static final long serialVersionUID = 1;

  /** A batch has at least so many seeds, and so much work: about a second of it. */
  private static final int SEEDS = 12;

  private static final double WORK = 3e9;

  /** Most sets fail at their next block, so others wait behind them. */
  private static final int WAITING = 4;

  /** How many times less work a niche gets if what it leads to is unknown, or not needed now. */
  private static final double NAMELESS = 15;

  private static final double NOT_NEEDED = 100;

  /**
   * How many times less a body that spreads breeds than others. Random sets give plenty of those.
   */
  private static final double SPREADING = 6;

  /** Between these, a body gets more in proportion to its beats. */
  private static final double LEAST_BEATS = 2;

  private static final double MOST_BEATS = 32;

  /** A brood counts as this many sightings of its parent's niche. */
  private static final int BROOD = 8;

  private static final double FADING = 0.1;

  /**
   * What a run to the end costs, over a short one, over one at a growing body, and over an outgrown
   * one.
   */
  private static final double AFTER_SHORT = 5;

  private static final double AFTER_GROWING = 30;
  private static final double AFTER_OUTGROWING = 200;

  /** A set that turns out to fill the grid costs its niche no more than so many usual ones. */
  private static final double MOST_SURPRISE = 3;

  private static final class Niche implements Serializable {
    private static final long serialVersionUID = 1;

    /** Empty for a texture. */
    final String kind;

    final int terms;

    /** The work that has not brought it nearer to a confirmed set. */
    double lost;

    long sightings;

    /**
     * The latest set that showed it after the most blocks. It breeds even if it has since failed.
     */
    Candidate parent;

    /** Those blocks, less a little for each brood, so that a barren parent is replaced. */
    double proof;

    /** How much its sightings count against its breeding. Below 1, it also races sooner. */
    final double reluctance;

    Niche(Summary first, int terms, Candidate parent) {
      this.terms = terms;
      kind = first.kind().orElse("");
      reluctance = reluctance(first);
      this.parent = parent;
    }
  }

  private final SortedMap<Long, Niche> niches = new TreeMap<>();

  /** By id, for each set that is kept. */
  private final TreeMap<Long, KindRecord> records = new TreeMap<>();

  private final int broods;
  private final Terms terms;

  /** So many niches breed at a time. */
  public Kinds(int broods, Terms terms) {
    this.terms = terms;
    this.broods = broods;
  }

  @Override
  public long niche(Result result) {
    if (result.stage() == Stage.WHOLE.ordinal() && recordOf(result.id()).hasKind()) {
      return result.niche();
    }
    Summary summary = result.summary();
    String beat = beat(result);
    String name =
        summary
            .kind()
            .filter(any -> summary.kindShare() >= Kind.AGREEMENT)
            .map(kind -> isFirstStage(result) ? kind + "?" + beat : kind)
            .orElseGet(() -> summary.fate().label() + (beat.isEmpty() ? texture(summary) : beat));
    // Short enough to pass through a spreadsheet unharmed.
    return Hashing.murmur3_128()
            .hashString(name + "+".repeat(terms.count(result.parameters())), UTF_8)
            .asLong()
        >>> 16;
  }

  /**
   * A body that beats for a while, and then dies or spreads, is the way to one that beats for ever.
   */
  private static String beat(Result result) {
    Summary body = result.summary();
    double beats = body.mean(Measure.BEATS);
    return beats < LEAST_BEATS
        ? ""
        : List.of(
                result.parameters().text(Parameter.DEATH),
                octave(beats),
                octave(body.mean(Measure.TIME_STEP) / beats))
            .toString();
  }

  private static double reluctance(Summary body) {
    double beats = body.mean(Measure.BEATS);
    return beats >= LEAST_BEATS
        ? LEAST_BEATS / Math.min(beats, MOST_BEATS)
        : spreads(body) ? SPREADING : 1;
  }

  private static boolean spreads(Summary body) {
    return body.fate() == Fate.OVERGROWN || body.mean(Measure.GAIN) > 1.15;
  }

  private static String texture(Summary body) {
    return List.of(
            octave(body.mean(Measure.THICKNESS)),
            octave(body.mean(Measure.TIME_STEP) / 30),
            octave(Math.sqrt(body.mean(Measure.HOLES))),
            octave(Math.sqrt(body.mean(Measure.COMPONENTS))),
            octave(body.mean(Measure.FILAMENTS) * 8))
        .toString();
  }

  private static int octave(double value) {
    return value >= 1 ? Math.getExponent(value) : 0;
  }

  private static boolean isFirstStage(Result result) {
    return result.stage() == Stage.FIRST.ordinal();
  }

  private KindRecord recordOf(long id) {
    return records.getOrDefault(id, KindRecord.NONE);
  }

  @Override
  public boolean admits(Candidate set, Result result) {
    return records.containsKey(set.id);
  }

  private static boolean isPromising(Result result, KindRecord record) {
    Summary summary = result.summary();
    return record.isTested()
        ? result.confirmed() || !record.isHopeless()
        : (summary.kindShare() >= Kind.AGREEMENT && summary.success() >= Kind.AGREEMENT)
            || (isFirstStage(result) && summary.fate() == Fate.OVERGROWN);
  }

  @Override
  public Grounds grounds(Candidate set) {
    return new Grounds(set.penalisedMean(), new double[0], recordOf(set.id).kind());
  }

  @Override
  int mostNiches() {
    return Integer.MAX_VALUE;
  }

  @Override
  int challengers() {
    return WAITING;
  }

  @Override
  public Block next(Candidate set, int firstSeeds) {
    // A stored set that is taken up again has been through the short stages.
    return set.runs == 0
        ? new Block(firstSeeds, Stage.FIRST.ordinal(), false)
        : recordOf(set.id).next(set.reports);
  }

  @Override
  public void accept(Candidate set, Result result, double work) {
    Summary summary = result.summary();
    KindRecord before = recordOf(set.id);
    double price =
        work
            / summary.seeds()
            * (result.stage() == Stage.WHOLE.ordinal()
                ? 1
                : summary.fate() == Fate.OVERGROWN
                    ? AFTER_OUTGROWING
                    : spreads(summary) ? AFTER_GROWING : AFTER_SHORT);
    KindRecord record = before.after(result, price);
    boolean admitted = isPromising(result, record);
    records.compute(set.id, (id, earlier) -> admitted ? record : null);
    Niche from = set.blocks == 0 ? null : niches.get(set.niche);
    if (from != null && !(admitted && result.niche() == set.niche && !result.confirmed())) {
      from.lost += Math.min(work, MOST_SURPRISE * before.price() * summary.seeds());
    }
    if (admitted || (isFirstStage(result) && !beat(result).isEmpty())) {
      Niche to =
          niches.computeIfAbsent(
              result.niche(), unseen -> new Niche(summary, terms.count(result.parameters()), set));
      to.sightings++;
      if (set.blocks >= to.proof) {
        to.parent = set;
        to.proof = Math.min(set.blocks, Race.SELECTING);
      }
    } // Reliability comes first, as the scores of lasting bodies differ little.
    double share =
        Double.isNaN(summary.kindShare()) ? 1 : Math.min(summary.success(), summary.kindShare());
    set.accept(
        result, Candidate.Evidence.of(summary, share * share * summary.score(), new double[0]));
  }

  private Niche nicheOf(Candidate set) {
    return requireNonNull(niches.get(set.niche));
  }

  @Override
  public List<Candidate> due(int breadth) {
    record Bid(Candidate set, double claim) {}
    Map<Long, Candidate> challengers = best(kept(), Candidate::mean);
    Map<String, Integer> followed = fewestTerms(Candidate::isRetested);
    Map<String, Integer> listed = fewestTerms(Candidate::isConfirmed);
    List<Bid> bids = new ArrayList<>();
    for (Candidate elite : elites()) {
      Candidate set = elite.isConfirmed() ? requireNonNull(challengers.get(elite.niche)) : elite;
      KindRecord record = recordOf(set.id);
      if (!set.busy && set.reports < KindRecord.MOST_REPORTS) {
        // What it would take to confirm it, so that a set that is under way is seen through.
        int seeds = record.seedsToList(set.reports);
        Niche niche = nicheOf(set);
        boolean needed =
            set.isRetested()
                ? !elite.isConfirmed() && niche.terms <= listed.getOrDefault(niche.kind, Terms.MOST)
                : niche.terms < followed.getOrDefault(niche.kind, Integer.MAX_VALUE);
        double discount =
            niche.kind.isEmpty() ? NAMELESS : needed ? Math.min(1, niche.reluctance) : NOT_NEEDED;
        bids.add(
            new Bid(
                set, discount * (niche.lost + record.price() * (set.isRetested() ? seeds : 1))));
      }
    }
    bids.sort(Comparator.comparingDouble(Bid::claim));
    List<Candidate> due = new ArrayList<>();
    int seedsLeft = SEEDS * breadth;
    double workLeft = WORK * breadth;
    for (int i = 0; (seedsLeft > 0 || workLeft > 0) && i < bids.size(); i++) {
      Candidate set = bids.get(i).set;
      due.add(set);
      int seeds = next(set, 1).seeds();
      seedsLeft -= seeds;
      workLeft -= seeds * recordOf(set.id).price();
    }
    return due;
  }

  /** By kind, among the elites that have come so far. A set with more is not needed. */
  private Map<String, Integer> fewestTerms(Predicate<Candidate> stage) {
    return elites().stream()
        .filter(stage)
        .map(this::nicheOf)
        .collect(Collectors.toMap(niche -> niche.kind, niche -> niche.terms, Math::min));
  }

  /** New and rare niches breed first, as their neighbours are the likeliest to be new too. */
  @Override
  public List<List<Candidate>> matings() {
    List<Niche> rarest =
        niches.values().stream()
            .sorted(Comparator.comparingDouble(niche -> niche.sightings * niche.reluctance))
            .limit(broods)
            .toList();
    for (Niche niche : rarest) {
      niche.sightings += BROOD;
      niche.proof -= FADING;
    }
    return rarest.stream().map(niche -> List.of(niche.parent)).toList();
  }

  @Override
  public void update(Collection<Candidate> nominees, Collection<Candidate> barred) {
    super.update(nominees, barred);
    Set<Long> ids = kept().stream().map(set -> set.id).collect(toSet());
    records.keySet().retainAll(ids);
  }

  @Override
  public double shareOfWork() {
    return 0.6;
  }

  /** Five sets in six die or overgrow at once. The ids that have no row count them. */
  @Override
  public boolean keeps(Result result) {
    return result.stage() > 0 || result.summary().kindShare() > 0;
  }
}
