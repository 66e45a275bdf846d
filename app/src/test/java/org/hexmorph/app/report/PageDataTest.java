package org.hexmorph.app.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Map;
import java.util.Random;
import org.hexmorph.engine.Decimals;
import org.hexmorph.search.Summary;
import org.hexmorph.search.internal.sort.Cells;
import org.junit.jupiter.api.Test;

class PageDataTest {
  /** What JavaScript's {@code toFixed(3)} makes of a number. */
  private static String onPage(JsonObject score, String key) {
    return new BigDecimal(score.get(key).getAsDouble())
        .setScale(3, RoundingMode.HALF_UP)
        .toPlainString();
  }

  @Test
  void aPageShowsTheSameDigitsAsATable() {
    Random random = new Random(1);
    for (int seeds = 2; seeds < 200; seeds++) {
      Map<String, Double> columns =
          Map.of(
              "seeds",
              (double) seeds,
              "score",
              Decimals.round(random.nextDouble(0.2, 0.8)),
              "scoreSd",
              0.1,
              "success",
              Decimals.round(random.nextInt(seeds) / (double) seeds));
      Summary summary = Summary.ofColumns(name -> columns.getOrDefault(name, Double.NaN));
      JsonObject score =
          JsonParser.parseString(PageData.json(PageData.Score.of(summary, true))).getAsJsonObject();

      assertThat(onPage(score, "mean")).isEqualTo(Cells.decimal(summary.score()));
      assertThat(onPage(score, "low")).isEqualTo(Cells.decimal(summary.scoreLow()));
      assertThat(onPage(score, "high")).isEqualTo(Cells.decimal(summary.scoreHigh()));
      assertThat(Math.round(100 * score.get("successLow").getAsDouble()))
          .isEqualTo(Math.round(100 * summary.successLow()));
    }
  }
}
