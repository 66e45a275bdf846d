package org.hexmorph.bench.search;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;

/** A stopwatch for the processor time of the whole process, so that a driver's work counts too. */
final class ProcessorClock {
  private static final OperatingSystemMXBean SYSTEM =
      ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);

  private final long zero;

  /** Starts at so many seconds. */
  ProcessorClock(double seconds) {
    zero = SYSTEM.getProcessCpuTime() - (long) (seconds * 1e9);
  }

  double seconds() {
    return (SYSTEM.getProcessCpuTime() - zero) / 1e9;
  }
}
