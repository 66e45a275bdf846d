package org.hexmorph.bench;

import com.google.common.base.Splitter;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** One side of a duel. It has its own copy of the classes, so the compiler treats it on its own. */
final class Contender {
  private final Object state;
  private final Method method;

  /**
   * Loads and prepares a benchmark, as in {@code bench.RunBenchmark.vector;setting=w=0.47}. A part
   * {@code engine=FOLDER} puts those classes in place of this build's.
   */
  Contender(String description) throws ReflectiveOperationException, IOException {
    List<String> parts = Splitter.on(';').splitToList(description);
    List<URL> path = new ArrayList<>();
    for (String part : parts) {
      if (part.startsWith("engine=")) {
        path.add(Path.of(valueOf(part)).toUri().toURL());
      }
    }
    for (String entry :
        Splitter.on(File.pathSeparator).split(System.getProperty("java.class.path"))) {
      path.add(Path.of(entry).toUri().toURL());
    }
    ClassLoader own =
        new URLClassLoader(path.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
    int dot = parts.get(0).lastIndexOf('.');
    Class<?> benchmark = own.loadClass("org.hexmorph." + parts.get(0).substring(0, dot));
    state = benchmark.getConstructor().newInstance();
    method = benchmark.getMethod(parts.get(0).substring(dot + 1));
    for (Field field : benchmark.getFields()) {
      for (String part : parts) {
        if (part.startsWith(field.getName() + "=")) {
          field.set(state, parse(field.getType(), valueOf(part)));
        }
      }
    }
    benchmark.getMethod("prepare").invoke(state);
  }

  /** Calls the benchmark until {@link System#nanoTime} passes a deadline, and counts the calls. */
  long callUntil(long deadline) throws ReflectiveOperationException {
    long calls = 0;
    do {
      method.invoke(state);
      calls++;
    } while (System.nanoTime() - deadline < 0);
    return calls;
  }

  private static String valueOf(String part) {
    return part.substring(part.indexOf('=') + 1);
  }

  private static Object parse(Class<?> type, String text) throws ReflectiveOperationException {
    if (type == double.class) {
      return Double.valueOf(text);
    }
    return type.isEnum() ? type.getField(text).get(null) : text;
  }
}
