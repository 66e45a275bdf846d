package org.hexmorph.app.results;

import org.hexmorph.engine.InputException;
import org.hexmorph.search.Evaluator;
import org.hexmorph.search.PoolEvaluator;
import org.jspecify.annotations.Nullable;

/** Chooses between this machine's threads and a Spark cluster. */
public final class Evaluators {
  private static final String SPARK = "org.hexmorph.cluster.SparkEvaluator";

  private Evaluators() {}

  public static Evaluator open(@Nullable String sparkMaster, int threads) {
    if (sparkMaster == null) {
      return new PoolEvaluator(threads);
    }
    try {
      // By name, since the cluster module is optional and lies above this one.
      return Class.forName(SPARK)
          .asSubclass(Evaluator.class)
          .getConstructor(String.class)
          .newInstance(sparkMaster);
    } catch (ClassNotFoundException | LinkageError e) {
      throw withoutSpark(e);
    } catch (ReflectiveOperationException e) {
      throw e.getCause() instanceof InputException refusal
          ? refusal
          : e.getCause() instanceof LinkageError ? withoutSpark(e) : new IllegalStateException(e);
    }
  }

  private static InputException withoutSpark(Throwable cause) {
    return new InputException(
        "--spark needs the cluster module and Spark 4.0, which SPARK_HOME must name if it is set:"
            + " build them with 'mvn -Pcluster package', as docs/cluster.md describes.",
        cause);
  }
}
