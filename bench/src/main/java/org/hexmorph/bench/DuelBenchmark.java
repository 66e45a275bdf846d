package org.hexmorph.bench;

import java.io.IOException;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * How do two other benchmarks compare? They take turns of 20 ms, because a shared machine can halve
 * its speed for seconds, and would then favour whichever was timed outside them.
 */
@State(Scope.Thread)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
public class DuelBenchmark {
  private static final long TURN = TimeUnit.MILLISECONDS.toNanos(20);

  /** A description for {@link Contender}, as is the other. */
  @Param("bench.RunBenchmark.baseline;setting=w=0.47")
  public String one;

  @Param("bench.RunBenchmark.vector;setting=w=0.47")
  public String other;

  private Contender first;
  private Contender second;

  /** JMH zeroes these before an iteration, and reports them after it. */
  @AuxCounters(AuxCounters.Type.EVENTS)
  @State(Scope.Thread)
  public static class Clocks {
    public long oneNanos;
    public long oneCalls;
    public long otherNanos;
    public long otherCalls;
  }

  @Setup
  public void prepare() throws ReflectiveOperationException, IOException {
    first = new Contender(one);
    second = new Contender(other);
  }

  @Benchmark
  public void inTurn(Clocks clocks) throws ReflectiveOperationException {
    long start = System.nanoTime();
    clocks.oneCalls += first.callUntil(start + TURN);
    long middle = System.nanoTime();
    clocks.otherCalls += second.callUntil(middle + TURN);
    clocks.otherNanos += System.nanoTime() - middle;
    clocks.oneNanos += middle - start;
  }
}
