package org.hexmorph.search.internal.space;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

public final class Tune {
  private static final Map<String, Double> C = new ConcurrentHashMap<>();

  public static double d(String name, double standard) {
    return C.computeIfAbsent(name, n -> Double.parseDouble(System.getProperty(n, "" + standard)));
  }
}
