package org.hexmorph.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.LongRange;
import net.jqwik.api.constraints.Scale;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DecimalsTest {
  @Property(tries = 500, seed = "1")
  void aWholeNumberReadsBackHoweverItIsGrouped(
      @ForAll @LongRange(min = -99_999_999_999L, max = 99_999_999_999L) long number) {
    for (String separator : List.of("", ",", "_", " ", "'", "\u202f")) {
      String text =
          String.format(Locale.ROOT, "%,d", number).replace(",", separator).replace('-', '\u2013');
      assertThat(Decimals.whole("n", text, Long.MIN_VALUE, Long.MAX_VALUE)).isEqualTo(number);
    }
  }

  @Property(tries = 500, seed = "2")
  void aRealReadsBackAsItIsPrinted(
      @ForAll @DoubleRange(min = -1e6, max = 1e6) @Scale(6) double value) {
    assertThat(Parameter.G.parse(Decimals.exact(value))).isEqualTo(value);
  }

  @Property(tries = 2000, seed = "3")
  void anyTextIsANumberOrOneSentence(
      @ForAll
          @Chars({'0', '1', '9', '.', ',', '-', 'e', '+', 'k', '%', ' ', '_'})
          @StringLength(max = 9)
          String text) {
    for (Throwable thrown :
        Arrays.asList(
            catchThrowable(() -> Decimals.seed(text)),
            catchThrowable(() -> Parameter.W.parse(text)))) {
      assertThat(thrown == null || thrown instanceof InputException).isTrue();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "20k|20000",
        "1.5M|1500000",
        "20,000|20000",
        "1.500|1500",
        "1.000.000|1000000",
        "4.0|4",
        "2.5e4|25000"
      })
  void oneReadingIsAccepted(String text, long value) {
    assertThat(Decimals.whole("n", text, 1, 10_000_000)).isEqualTo(value);
  }

  @Test
  void twoReadingsAreNamedUnlessOneIsOutOfBounds() {
    assertThatThrownBy(() -> Decimals.whole("--steps", "1.000", 1, 9999))
        .hasMessage("--steps is '1.000', which is ambiguous; write 1 or 1000.");
    assertThatThrownBy(() -> Parameter.G.parse("1,275"))
        .hasMessageContaining("write 1.275 or 1275");
    assertThat(Decimals.whole("row", "1.000", 0, 149)).isEqualTo(1);
    assertThat(Parameter.W.parse("1,275")).isEqualTo(1.275);
  }

  @Test
  void aSeedThatASpreadsheetRoundedIsRefused() {
    assertThatThrownBy(() -> Decimals.seed("6.01735E+11")).hasMessageContaining("lost digits");
    assertThatThrownBy(() -> Decimals.seed("6,01735E+11")).hasMessageContaining("lost digits");
    assertThat(Decimals.seed("1e6")).isEqualTo(1_000_000);
  }

  @Test
  void switchesAndSharesReadAsPeopleTypeThem() {
    assertThat(Parameters.parse("skin=yes formula=2.0 contactLoss=1% G=\u20130.5"))
        .hasToString("G=-0.5 formula=2 skin=true contactLoss=0.01");
  }
}
