package org.culprit.integration;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The comparison with the release fails when it should, and only then. */
class MeaningTest {
  private static final String ANSWER =
      """
      {'verdict':'cause','ac3':true,'smallerCause':null,'responsibility':'1/2',
       'witness':{'setting':{'A':0},'contingency':{'W':0},'minimal':true},
       'values':{'V':1},'stats':{'backend':'sat4j','millis':0.1},
       'causes':[{'cause':{'P':1},'responsibility':'1'},{'cause':{'Q':1},'responsibility':'1'}]}
      """
          .replace("\n", "");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "'verdict':'cause'   | 'verdict':'not-a-cause'       | /verdict",
        "'ac3':true          | 'ac3':1                       | /ac3",
        "'smallerCause':null | 'smaller':null                | /smallerCause",
        "'1/2'               | 0.5                           | /responsibility",
        "'W':0               | 'W':0,'U':1                   | /witness/contingency",
        "'A':0               | 'A':false                     | /witness/setting",
        "'minimal'           | 'least'                       | /witness",
        "'V':1               | 'V':1,'extra':0               | /values",
        "'sat4j'             | 'ilp'                         | /stats/backend",
        "'millis':0.1        | 'millis':'0.1'                | /stats/millis",
        "'Q':1               | 'R':1                         | /causes/cause",
        "'Q':1               | 'Q':1,'R':1                   | /causes",
        "'W':0               | 'U':1                         |",
        "'millis':0.1        | 'millis':7,'conflicts':3      |",
        "'ac3':true          | 'ac3':true,'happened':true    |"
      })
  void findsEachChangeOfMeaning(String part, String replacement, String place) {
    assertThat(ANSWER).contains(part);
    String changed = ANSWER.replace(part, replacement);
    assertThat(Meaning.differences(ANSWER.replace('\'', '"'), changed.replace('\'', '"')))
        .containsExactly(place == null ? new String[0] : new String[] {place});
  }
}
