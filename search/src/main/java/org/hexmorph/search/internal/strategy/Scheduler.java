package org.hexmorph.search.internal.strategy;

import com.google.common.collect.Lists;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.hexmorph.engine.Parameters;
import org.hexmorph.search.Plan;
import org.hexmorph.search.Result;
import org.hexmorph.search.internal.emitter.CandidateFactory;
import org.hexmorph.search.internal.emitter.Emitter;
import org.hexmorph.search.internal.emitter.Sampler;
import org.hexmorph.search.internal.objective.Objectives;
import org.hexmorph.search.internal.race.Archive;
import org.hexmorph.search.internal.race.Block;
import org.hexmorph.search.internal.race.Candidate;
import org.hexmorph.search.internal.race.Grounds;
import org.jspecify.annotations.Nullable;

/**
 * The one loop behind every search. Emitters choose new sets, an archive keeps the best of each
 * niche, and a race gives those more seeds. They take turns by the simulated work that each has
 * had.
 */
public final class Scheduler implements Strategy {

  /** A set of a small space gets no second chance through its children, so it gets more seeds. */
  private static final int SEEDS_IN_SMALL_SPACE = 4;

  private static final int SEEDS_OF_A_START = 24;

  /** A stored state can make nothing but these. */
  private static final ObjectInputFilter OWN_CLASSES =
      ObjectInputFilter.Config.createFilter(
          "maxdepth=30;org.hexmorph.**;java.util.ArrayList;java.util.TreeMap;java.lang.Object;java.lang.Enum;java.lang.Number;java.lang.Long;java.lang.Integer;!*");

  /** An emitter, or the race if there is none, and the work that it has had for its weight. */
  private static final class Account implements Serializable {
    private static final long serialVersionUID = 1;

    final @Nullable Emitter emitter;
    double spent;

    /** The work of its latest order, which counts by the weight that it has now, and not then. */
    double owed;

    boolean waiting;

    Account(@Nullable Emitter emitter, double spent) {
      this.emitter = emitter;
      this.spent = spent;
    }
  }

  /** A set's next block, and what was known of it when that was ordered. */
  private record Entry(Candidate set, Block block, Grounds grounds) implements Serializable {}

  /** What one account has asked for in a batch. */
  private record Order(Account account, List<Entry> entries) implements Serializable {
    List<Candidate> sets() {
      return entries.stream().map(Entry::set).toList();
    }
  }

  private record State(
      Archive archive,
      CandidateFactory.Records records,
      List<Account> accounts,
      List<List<Order>> lanes,
      List<Candidate> revived)
      implements Serializable {}

  private final Plan plan;
  private final Supplier<List<Emitter>> emitters;
  private State state;
  private CandidateFactory factory;

  /**
   * @param emitters makes those of one unit of breadth
   */
  public Scheduler(Plan plan, Archive archive, Supplier<List<Emitter>> emitters) {
    this.plan = plan;
    this.emitters = emitters;
    state =
        new State(
            archive,
            new CandidateFactory.Records(),
            Lists.newArrayList(new Account(null, 0)),
            new ArrayList<>(),
            new ArrayList<>());
    factory = new CandidateFactory(plan, state.records);
  }

  @Override
  public int revision() {
    return 19;
  }

  @Override
  public void fill(RandomGenerator random, BatchSize size) {
    if (state.lanes.isEmpty()) {
      orderStarts();
    }
    while (state.lanes.size() < LANES) {
      while (state.accounts.size() <= size.breadth() * emitters().size()) {
        double least =
            state.accounts.stream().mapToDouble(account -> account.spent).min().orElseThrow();
        emitters().forEach(emitter -> state.accounts.add(new Account(emitter, least)));
      }
      state.lanes.add(orders(random, size));
    }
  }

  /** A small space is gone through whole, by any method. */
  private List<Emitter> emitters() {
    return factory.isSmall() ? List.of(new Sampler(), new Sampler()) : emitters.get();
  }

  /** Known sets are tested before anything else is tried. */
  private void orderStarts() {
    List<Candidate> starts = new ArrayList<>(state.revived);
    state.revived.clear();
    for (Parameters set : plan.givenSets()) {
      factory.known(set).ifPresent(starts::add);
    }
    starts.forEach(start -> start.given = plan.givenSets().contains(parameters(start)));
    if (!starts.isEmpty()) {
      // Charged to the race, their many seeds would put off every confirmation.
      state.lanes.add(Lists.newArrayList(order(new Account(null, 0), starts, SEEDS_OF_A_START)));
    }
  }

  /** A batch goes to those that have had the least work, of all that have something to run. */
  private List<Order> orders(RandomGenerator random, BatchSize size) {
    List<Order> orders = new ArrayList<>();
    List<Account> passed = new ArrayList<>();
    for (Account account :
        state.accounts.stream()
            .filter(one -> !one.waiting)
            .sorted(Comparator.comparingDouble(this::balance))
            .toList()) {
      List<Candidate> sets =
          account.emitter == null
              ? state.archive.due(size.breadth())
              : account.emitter.ask(factory, state.archive, random);
      account.spent = balance(account);
      account.owed = 0;
      if (sets.isEmpty()) {
        passed.add(account);
      } else {
        // Work that an account had no use for is not saved up.
        double least =
            state.accounts.stream()
                .filter(one -> !passed.contains(one))
                .mapToDouble(this::balance)
                .min()
                .orElseThrow();
        passed.forEach(idle -> idle.spent = Math.max(idle.spent, least));
        orders.add(
            order(
                account,
                sets,
                Math.max(size.seeds(), factory.isSmall() ? SEEDS_IN_SMALL_SPACE : 1)));
      }
      if (orders.size() == size.breadth()) {
        break;
      }
    }
    return orders;
  }

  private Order order(Account account, List<Candidate> sets, int firstSeeds) {
    account.waiting = true;
    List<Entry> entries = new ArrayList<>();
    for (Candidate set : sets) {
      set.enter();
      Block block = state.archive.next(set, firstSeeds);
      entries.add(new Entry(set, block, set.runs == 0 ? Grounds.NONE : state.archive.grounds(set)));
    }
    return new Order(account, entries);
  }

  @Override
  public List<List<Job>> batches() {
    return Lists.transform(
        state.lanes,
        lane -> lane.stream().flatMap(order -> order.entries.stream()).map(this::job).toList());
  }

  private Job job(Entry entry) {
    Candidate set = entry.set;
    return Job.of(plan, set.id, parameters(set), set.runs, entry.block, set.niche, entry.grounds);
  }

  private Parameters parameters(Candidate set) {
    return plan.space().at(plan.space().named(set.coordinates));
  }

  @Override
  public Result file(Result result) {
    return result.confirmed() ? result : result.inNiche(state.archive.niche(result));
  }

  @Override
  public void accept(List<Result> results) {
    Iterator<Result> next = results.iterator();
    List<Candidate> nominees = new ArrayList<>();
    List<Candidate> barred = new ArrayList<>();
    for (Order order : state.lanes.remove(0)) {
      double work = 0;
      for (Candidate set : order.sets()) {
        Result result = next.next();
        double cost = (result.runs() - set.runs) * Work.perRun(result);
        work += cost;
        factory.end(set, keeps(result));
        if (set.runs == 0) {
          set.spare =
              Objectives.of(plan).map(objective -> objective.spare(result.summary())).orElse(0.0);
        }
        state.archive.accept(set, result, cost);
        if (!state.archive.admits(set, result)) {
          barred.add(set);
        }
      }
      Account account = order.account;
      account.waiting = false;
      account.owed = work;

      nominees.addAll(account.emitter == null ? order.sets() : account.emitter.tell(order.sets()));
    }
    state.archive.update(nominees, barred);
  }

  private double balance(Account account) {
    return account.spent + account.owed / weight(account);
  }

  private double weight(Account account) {
    if (account.emitter != null) {
      return account.emitter.weight(state.archive);
    }
    double share = state.archive.shareOfWork();
    return share
        / (1 - share)
        * state.accounts.stream()
            .filter(one -> one.emitter != null)
            .mapToDouble(this::weight)
            .reduce(0, Double::sum);
  }

  @Override
  public boolean keeps(Result result) {
    return state.archive.keeps(result);
  }

  @Override
  public Optional<String> farewell() {
    return Optional.of(
        "The search is finished: it has tried every set that it can find in this space.");
  }

  @Override
  public void remember(Consumer<BiConsumer<Long, double[]>> stored) {
    stored.accept(factory::remember);
  }

  @Override
  public boolean carryOn(Supplier<List<Result>> best, long lastId) {
    state.records.lastId = lastId;
    best.get().stream()
        .filter(result -> plan.canJudge(result.parameters()))
        .limit(state.archive.mostRevived())
        .forEach(result -> state.revived.add(factory.revive(result)));
    return true;
  }

  @Override
  public byte[] save() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(state);
    }
    return bytes.toByteArray();
  }

  @Override
  public void restore(byte[] saved) throws IOException {
    try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(saved))) {
      in.setObjectInputFilter(OWN_CLASSES);
      if (!(in.readObject() instanceof State read)) {
        throw new IOException("The checkpoint holds something else.");
      }
      state = read;
    } catch (ClassNotFoundException | ClassCastException e) {
      throw new IOException(e);
    }
    factory = new CandidateFactory(plan, state.records);
    state.lanes.stream()
        .flatMap(List::stream)
        .flatMap(order -> order.sets().stream())
        .forEach(factory::begin);
  }
}
