package org.hexmorph.app.results;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.google.common.collect.EnumMultiset;
import com.google.common.collect.Multiset;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hexmorph.app.files.Columns;
import org.hexmorph.app.files.OutputFolder;
import org.hexmorph.engine.Decimals;
import org.hexmorph.engine.Fate;
import org.hexmorph.engine.Outcome;
import org.hexmorph.engine.Trial;
import org.hexmorph.search.Objective;
import org.hexmorph.search.Plan;
import org.hexmorph.search.Summary;
import org.hexmorph.search.Target;
import org.hexmorph.search.analysis.Judge;
import org.hexmorph.search.internal.files.CsvText;
import org.hexmorph.search.internal.plan.Checks;
import org.hexmorph.search.internal.sort.Cells;

/** One trial on many seeds, as {@code runs.csv}. */
public final class Ensemble {
  private static final int CHUNK = 512;
  private final Plan plan;
  private final Judge judge;
  private final Trial first;
  private final Optional<Target> ownKind;
  private final Objective objective;
  private final Summary.Tally tally;
  private final Multiset<Fate> fates = EnumMultiset.create(Fate.class);

  public Ensemble(Plan plan, Judge judge, Trial first) {
    this.plan = plan;
    this.judge = judge;
    this.first = first;
    boolean scorable = Checks.showsEvidence(plan, first);
    ownKind = scorable ? judge.ownKind(first) : Optional.empty();
    objective =
        !scorable
            ? outcome -> Double.NaN
            : ownKind.map(kind -> kind.narrow(plan.objective())).orElse(plan.objective());
    tally = new Summary.Tally(objective);
  }

  public void write(int seeds, OutputFolder folder) {
    folder.write(
        "runs.csv",
        out -> {
          for (int done = 0; done < seeds; done += CHUNK) {
            long seed = first.seed() + done;
            for (Outcome outcome :
                judge.run(
                    IntStream.range(done, Math.min(seeds, done + CHUNK))
                        .mapToObj(i -> first.withSeed(first.seed() + i))
                        .toList())) {
              Columns row =
                  new Columns()
                      .whole("seed", seed++)
                      .score(outcome, objective)
                      .measures(outcome, first.parameters());
              if (fates.isEmpty()) {
                OutputFolder.line(out, CsvText.line(row.names()));
              }
              OutputFolder.line(out, row.csv(row.names()));
              fates.add(outcome.fate());
              tally.add(outcome);
            }
          }
        });
  }

  /**
   * How often each fate and kind came up, and how the objective judged the runs, which it would do
   * at its own step.
   */
  public String describe(int ownSteps) {
    Summary summary = tally.summary();
    String ofAll = " of " + summary.seeds() + "\n";
    return fates.entrySet().stream()
            .map(fate -> requireNonNull(fate.getElement()).label() + ": " + fate.getCount() + ofAll)
            .collect(joining())
        + tally.kinds().entrySet().stream()
            .map(kind -> kind.getKey() + ": " + kind.getValue() + ofAll)
            .collect(joining())
        + (tally.kinds().isEmpty() ? "" : "kind: " + summary.kind().orElse("none") + "\n")
        + "objective: "
        + plan.objectiveName()
        + ownKind.map(kind -> ", passed by the kind " + kind.wanted()).orElse("")
        + (first.steps() == ownSteps
            ? ""
            : ", but at step " + first.steps() + " and not its own " + ownSteps)
        + (Double.isNaN(summary.score()) ? "" : describeScore(summary));
  }

  private static String describeScore(Summary summary) {
    return "\nscore: "
        + Decimals.rounded(summary.score())
        + (summary.seeds() < 2 ? "" : " (95% interval " + Cells.interval(summary) + ")")
        + "\nsuccess: "
        + Decimals.rounded(summary.success())
        + " (95% interval "
        + Cells.decimal(summary.successLow())
        + "-"
        + Cells.decimal(summary.successHigh())
        + ")";
  }
}
