package org.hexmorph.search.internal.strategy;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.hexmorph.search.internal.space.Tune;

/**
 * Guesses a set's score from the first scores of its nearest neighbours, so that children who would
 * probably fail are not run at all. Averaging also prefers the middle of a good region to its rim.
 */
final class Forecast {
  private static final int MEMORY = (int) Tune.d("mem", 768);
  private static final int NEIGHBOURS = (int) Tune.d("knn", 10);

  private final int length;

  /** A ring of the latest sets: the genes of each, and then its score. */
  private final float[] seen;

  private int count;

  Forecast(int length) {
    this.length = length;
    seen = new float[MEMORY * (length + 1)];
  }

  void add(double[] genes, double score) {
    int at = count % MEMORY * (length + 1);
    for (int i = 0; i < length; i++) {
      seen[at + i] = (float) genes[i];
    }
    seen[at + length] = (float) score;
    count = count + 1 == 2 * MEMORY ? MEMORY : count + 1;
  }

  double score(double[] genes) {
    double[] distances = new double[NEIGHBOURS];
    double[] scores = new double[NEIGHBOURS];
    Arrays.fill(distances, Double.POSITIVE_INFINITY);
    for (int at = 0; at < Math.min(count, MEMORY) * (length + 1); at += length + 1) {
      double distance = 0;
      for (int i = 0; i < length; i++) {
        distance += (genes[i] - seen[at + i]) * (genes[i] - seen[at + i]);
      }
      int place = NEIGHBOURS - 1;
      if (distance < distances[place]) {
        for (; place > 0 && distance < distances[place - 1]; place--) {
          distances[place] = distances[place - 1];
          scores[place] = scores[place - 1];
        }
        distances[place] = distance;
        scores[place] = seen[at + length];
      }
    }
    return Arrays.stream(scores).reduce(0, Double::sum) / NEIGHBOURS;
  }

  void save(DataOutput out) throws IOException {
    out.writeInt(count);
    ByteBuffer bytes = ByteBuffer.allocate(Float.BYTES * seen.length);
    bytes.asFloatBuffer().put(seen);
    out.write(bytes.array());
  }

  void restore(DataInput in) throws IOException {
    count = in.readInt();
    byte[] bytes = new byte[Float.BYTES * seen.length];
    in.readFully(bytes);
    ByteBuffer.wrap(bytes).asFloatBuffer().get(seen);
  }
}
