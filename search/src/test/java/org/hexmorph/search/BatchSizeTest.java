package org.hexmorph.search;

import static org.assertj.core.api.Assertions.assertThat;

import org.hexmorph.search.internal.strategy.BatchSize;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BatchSizeTest {
  @ParameterizedTest
  @CsvSource({
    "0,'',1,1",
    "999999,'',6,1",
    "1000000,'',6,2",
    "8000000,'',17,16",
    "9000000000,'',32,16",
    "0,breadth=64 repeat=3,64,3"
  })
  void batchesGrowWithAgeFromWhatWasAsked(long runs, String settings, int breadth, int seeds) {
    assertThat(BatchSize.after(runs, Studies.plan(settings).blueprint))
        .isEqualTo(new BatchSize(breadth, seeds));
  }
}
