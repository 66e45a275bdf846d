package org.hexmorph.search;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.hexmorph.engine.InputException;
import org.hexmorph.search.internal.sort.Sorts;
import org.hexmorph.search.internal.store.Schema;
import org.hexmorph.search.internal.store.Snapshot;
import org.hexmorph.search.internal.table.Queries;
import org.hexmorph.search.internal.table.Rows;

/** A study's results as they stood when it was opened. It may still be running. */
public final class Study implements AutoCloseable {
  private static final int PAGE = 512;

  /**
   * How often a kind has turned up, at whichever stage.
   *
   * @param firstId of the sets that showed it; ids count the sets in the order of their trying
   * @param plainSets those of them that had no added term
   */
  public record Sightings(long firstId, long sets, long plainSets) {}

  private final Snapshot snapshot;
  private final Queries queries;
  private final Plan plan;

  private Study(Snapshot snapshot, Path file) {
    this.snapshot = snapshot;
    queries = snapshot.read(database -> Schema.open(database, file));
    plan = queries.plan;
  }

  /**
   * Opens the study in a folder, or in its {@code study.db}.
   *
   * @throws InputException if there is none, or it cannot be read
   */
  public static Study open(Path folder) {
    Path file = Schema.fileOf(folder);
    Snapshot snapshot = new Snapshot(file);
    try {
      return new Study(snapshot, file);
    } catch (RuntimeException e) {
      snapshot.close();
      throw e;
    }
  }

  public Plan plan() {
    return plan;
  }

  public Progress progress() {
    return snapshot.read(database -> Queries.progress(database, Sorts.of(plan)::describe));
  }

  /**
   * The confirmed score of the first in rank, or the number of a census's kinds, by the number of
   * runs at which it changed.
   */
  public SortedMap<Long, Double> history() {
    return snapshot.read(Queries::history);
  }

  public Optional<Result> find(long id) {
    return snapshot.read(database -> queries.find(database, id));
  }

  public Sightings sightings(String kind) {
    Queries.Seen seen =
        queries.hasKinds()
            ? snapshot.read(database -> queries.sightings(database, kind))
            : new Queries.Seen(0, 0, 0);
    return new Sightings(seen.firstId(), seen.sets(), seen.plainSets());
  }

  /** How many sets it has tried with so many added terms, if it offers any terms, and else 0. */
  public long setsTried(int terms) {
    return plan.space().terms().isEmpty() ? 0 : ask(rows -> rows.tried(terms));
  }

  /** What a reader should know of its first ranks, such as that they have never passed the test. */
  public List<String> warnings(List<Result> leaders) {
    return leaders.isEmpty() ? List.of() : ask(rows -> Sorts.of(plan).warnings(rows, leaders));
  }

  /**
   * In a search that was offered terms, the best confirmed set for each number of them, from none
   * up.
   */
  public List<Result> rungs() {
    return ask(Sorts.of(plan)::rungs);
  }

  /** What it has come to, in words, if its ranks do not say all. */
  public Optional<String> finding() {
    return ask(Sorts.of(plan)::finding);
  }

  /** The further columns that {@code top} gives a set. Each is a text, a truth or a p value. */
  public Function<Result, Map<String, Object>> verdicts() {
    return ask(Sorts.of(plan)::verdicts);
  }

  private <T> T ask(Function<Rows, T> question) {
    return snapshot.read(database -> question.apply(new Rows(queries, database)));
  }

  /** Whether a result was scored before its objective was corrected. */
  public boolean isOutdated(Result result) {
    return revision(result) != queries.plan.revision();
  }

  /** The revision of the objective that scored a result. Scores of two are not comparable. */
  public int revision(Result result) {
    return snapshot.read(database -> queries.revisionOf(database, result.id()));
  }

  /** Hands over every result in the order of the ids, without holding them. */
  public void forEach(Consumer<Result> action) {
    for (List<Result> page = page(0);
        !page.isEmpty();
        page = page(page.get(page.size() - 1).id())) {
      page.forEach(action);
    }
  }

  private List<Result> page(long afterId) {
    return snapshot.read(database -> queries.after(database, afterId, PAGE));
  }

  /** At most so many results, spread over the ids, and out of step with any grid behind them. */
  public List<Result> sample(int limit) {
    return snapshot.read(database -> queries.sample(database, limit));
  }

  /**
   * The leading results. A search ranks its confirmed sets by earlier seeds than those that it
   * reports, so their scores are unbiased, and need not descend. Until a best set is confirmed,
   * unconfirmed ones stand in. A census lists one confirmed set for each kind.
   */
  public List<Result> top(Ranking ranking) {
    return ask(rows -> rows.top(ranking, Sorts.of(plan)::ranked));
  }

  /**
   * The ranks that stand for the whole study: ten of a search, a whole front, and every kind of a
   * census.
   */
  public List<Result> leaders() {
    return top(Ranking.best(Sorts.of(plan).usualRanks()));
  }

  /** The ids of the first so many ranks. */
  public List<Long> rankedIds(int limit) {
    return ask(rows -> Sorts.of(plan).ranked(rows, limit));
  }

  /** Whether {@link Ranking} can sort by a column. */
  public boolean stores(String column) {
    return queries.stores(column);
  }

  @Override
  public void close() {
    snapshot.close();
  }
}
