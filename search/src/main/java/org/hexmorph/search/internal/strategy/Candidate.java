package org.hexmorph.search.internal.strategy;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.hexmorph.engine.Parameters;
import org.hexmorph.search.Result;
import org.hexmorph.search.internal.space.Genes;

/** A parameter set under selection, and what its runs have shown so far. */
final class Candidate {
  final long id;
  final double[] genes;
  final Parameters parameters;
  final long niche;
  int runs;

  /** The mean over the runs that its holder goes by. */
  double mean;

  /** Once it is, selection runs it no more, so that its stored result stays the unbiased one. */
  boolean confirmed;

  Candidate(long id, double[] genes, Parameters parameters, long niche) {
    this.id = id;
    this.genes = genes;
    this.parameters = parameters;
    this.niche = niche;
  }

  Job job(int seeds, boolean confirms) {
    return new Job(id, parameters, runs, seeds, confirms, niche);
  }

  void add(Result result) {
    mean = (mean * runs + result.summary().score() * result.summary().seeds()) / result.runs();
    runs = result.runs();
  }

  boolean isRetested() {
    return runs >= 4;
  }

  /** The factor by which a score is marked down for how few runs stand behind it. */
  double caution() {
    return 1 - 0.25 / Math.sqrt(runs);
  }

  double cautiousMean() {
    return mean * caution();
  }

  /** A copy that goes by this result alone. */
  Candidate judgedBy(Result result) {
    Candidate copy = new Candidate(id, genes, parameters, result.niche());
    copy.runs = result.runs();
    copy.mean = result.summary().score();
    return copy;
  }

  static void save(Collection<Candidate> candidates, DataOutput out) throws IOException {
    out.writeInt(candidates.size());
    for (Candidate candidate : candidates) {
      out.writeLong(candidate.id);
      out.writeLong(candidate.niche);
      for (double gene : candidate.genes) {
        out.writeDouble(gene);
      }
      out.writeInt(candidate.runs);
      out.writeDouble(candidate.mean);
      out.writeBoolean(candidate.confirmed);
    }
  }

  static List<Candidate> restore(Genes code, DataInput in) throws IOException {
    List<Candidate> candidates = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      long id = in.readLong();
      long niche = in.readLong();
      double[] genes = new double[code.length()];
      for (int i = 0; i < genes.length; i++) {
        genes[i] = in.readDouble();
      }
      Candidate candidate =
          new Candidate(id, genes, code.decode(genes).orElseThrow(IOException::new), niche);
      candidate.runs = in.readInt();
      candidate.mean = in.readDouble();
      candidate.confirmed = in.readBoolean();
      candidates.add(candidate);
    }
    return candidates;
  }
}
