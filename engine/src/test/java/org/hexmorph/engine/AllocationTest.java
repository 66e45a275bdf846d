package org.hexmorph.engine;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Run a second time without tiered compilation, where the compiler knows least about vectors. */
@Isolated // Other tests would keep the compiler busy, and undo its work.
class AllocationTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "k=0.02",
        "k=0.02 formula=max(sumX,sum(3))-w*sumY-abs(cellAge/5000)+min(neighbours,1)/900",
        "k=0.02 tokens=255",
        "X=12 Y=24 w=0.4666 G=1.5453 R=1.6258 Ro=3.1903 radius=10 layers=2 fade=0.015",
        "skin=true w=0.45 size=64",
        "death=anywhere growth=simultaneous",
        "contactLoss=0.01 latency=0.2 tokens=255"
      })
  void warmStepsAllocateNothing(String settings) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    Parameters parameters = Parameters.parse(settings);
    Simulation simulation = new Simulation(parameters, 1);
    long allocated = -1;
    // Vectors are objects until the optimizing compiler has seen the loop.
    for (int round = 0; round < 2000 && allocated != 0; round++) {
      simulation.restart(parameters, 1);
      long before = threads.getCurrentThreadAllocatedBytes();
      simulation.advanceTo(200);
      allocated = threads.getCurrentThreadAllocatedBytes() - before;
    }
    assertThat(simulation.isSettled()).isFalse();
    assertThat(allocated).isZero();
  }
}
