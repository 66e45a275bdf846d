package org.hexmorph.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RegimesTest {
  @TempDir Path folder;

  @Tag("slow")
  @Test
  void aSetUnderTheCensusMustKeepItsOwnKind() {
    String heart =
        "compare heart --objective census --steps 1000 --repeat 2 --set size=64 --format csv ";
    assertThat(Invocation.row(heart)).containsEntry("success", "1");
    assertThat(Invocation.row(heart + "--across w=0.38,0.4073"))
        .containsEntry("success", "0")
        .containsEntry("condition", "w=0.38");
    assertThat(Invocation.row(heart + "--target kind=pulsing")).containsEntry("success", "1");
    assertThat(Invocation.row(heart + "--target kind=ring")).containsEntry("success", "0");
  }

  @Test
  void aFateIsATarget() {
    assertThat(
            Invocation.rows(
                Invocation.output(
                    "compare w=0.6 w=0.47 --target fate=extinct --repeat 2 --steps 60 --format csv")))
        .extracting(row -> row.get("success"))
        .containsExactly("1", "0");
  }

  @Tag("slow")
  @Test
  void aWindowHoldsTheWholeRegimeAndItsDiagramEveryPoint() throws IOException {
    Invocation sweep =
        Invocation.of(
            "sweep --from reference --vary w --points 40 --target fate=limbs --out %", folder);
    List<Map<String, String>> rows = Invocation.rows(Invocation.output("export %", folder));
    DoubleSummaryStatistics w =
        rows.stream().mapToDouble(row -> Double.parseDouble(row.get("w"))).summaryStatistics();
    assertThat(rows)
        .anyMatch(row -> row.get("w").equals("0.47"))
        .filteredOn(row -> row.get("success").equals("1"))
        .isNotEmpty()
        .allMatch(
            row ->
                Double.parseDouble(row.get("w")) > w.getMin()
                    && Double.parseDouble(row.get("w")) < w.getMax());
    assertThat(sweep.out() + sweep.err()).contains("Deepest inside the regime");
    assertThat(folder.resolve("phase.svg")).content().contains("<svg", "limbs");
  }

  @Tag("slow")
  @Test
  void topShowsWhatWasAskedFor() {
    Invocation.output(
        "search --objective limbs --minimize Y --target holes=0 --runs 500 "
            + Invocation.SMALL
            + " --out %",
        folder);
    assertThat(Invocation.output("top %", folder)).contains(" holes", " Y", " limbs");
  }
}
