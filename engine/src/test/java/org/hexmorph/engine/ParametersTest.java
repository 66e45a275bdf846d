package org.hexmorph.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParametersTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "X=16|X is 16, but must be below Y, which is 16.",
        "Y=65|Y is '65', but must be a whole number from 2 to 64.",
        "Z=15|Z is 15, but must be at least Y, which is 16.",
        "Ro=1|R is 1.27, but must be below Ro, which is 1.",
        "k=NaN|k is 'NaN', but must be a number from 0 to 1.",
        "size=151|size is '151', but must be an even number from 16 to 2048.",
        "death=often|death is 'often', but must be boundary or anywhere.",
        "skin=true growth=simultaneous|growth is simultaneous, but must be queued when skin is true.",
        "raduis=3|Unknown parameter 'raduis'; did you mean radius?"
      })
  void aMistakeGetsOneSentence(String settings, String sentence) {
    assertThatThrownBy(() -> Parameters.parse(settings))
        .isInstanceOf(InputException.class)
        .hasMessage(sentence);
  }

  @Test
  void readsDecimalCommasAndAnyCase() {
    assertThat(Parameters.parse("W=0,46 ro=1.7 DEATH=Anywhere"))
        .hasToString("w=0.46 Ro=1.7 death=anywhere");
  }

  @Property(tries = 200, seed = "1")
  void whatIsPrintedReadsBack(@ForAll long seed) {
    Parameters parameters = Scene.of(seed).parameters();
    assertThat(Parameters.parse(parameters.toString())).isEqualTo(parameters);
  }
}
