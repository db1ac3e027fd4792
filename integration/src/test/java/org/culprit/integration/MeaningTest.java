package org.culprit.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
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
    assertFinds(ANSWER, part, replacement, place);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "'decisive':2          | 'decisive':1                       | /events/decisive",
        "'variable':'B'        | 'variable':'C'                     | /events/variable",
        "'1/3'                 | '1/4'                              | /events",
        "['A']                 | ['B']                              | /causes/variables",
        "'H':'1'               | 'H':'1','I':'1'                    | /responsibilityAtMost",
        "'causeIf':{'U':1}     | 'causeIf':null                     | /causeIf",
        "'causeIf':{'U':1}     | 'causeIf':{}                       | /causeIf",
        "'causeIf':{'U':1}     | 'causeIf':{'U':0}                  |",
        "'decisive':2          | 'decisive':2,'expectedDecisive':1  |"
      })
  void findsEachChangeInASummaryOrWithUnknowns(String part, String replacement, String place) {
    String answer =
        "{'incidents':3,'events':[{'variable':'A','decisive':2,'meanResponsibility':'2/3'},"
            + "{'variable':'B','decisive':0,'meanResponsibility':'1/3'}],"
            + "'causes':[{'variables':['A'],'incidents':2,'example':{'responsibility':'1'}}],"
            + "'responsibilityAtMost':{'H':'1'},'causeIf':{'U':1}}";
    assertFinds(answer, part, replacement, place);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "0    | 'decisive':0.5    | 'decisive':0.500001        | /probability/events/decisive",
        "0    | 'decisive':0.5    | 'decisive':0.5000000000001 |",
        "0    | 'decisive':0.5    | 'decisive':0.5,'more':1    |",
        "0    | 'settles':0.4     | 'settles':0.3              | /probability/inspect /probability/inspect/settles",
        "0    | 'margin':0        | 'margin':0.01              | /probability/margin",
        "0    | 'exact'           | 'sampled'                  | /probability/method",
        "0    | ['B']             | ['C']                      | /probability/scenarios/variables",
        "0.01 | ['B']             | ['C']                      |",
        "0.01 | ['A']             | ['C']                      | /probability/scenarios/variables",
        "0.01 | 'decisive':0.5    | 'decisive':0.515           |",
        "0.01 | 'decisive':0.5    | 'decisive':0.525           | /probability/events/decisive",
        "0.01 | 'decisive'        | 'critical'                 | /probability/events/decisive",
        "0.01 | 'expectedR        | 'meanR                     | /probability/events/expectedResponsibility",
        "0.01 | 'effect':1e-20    | 'effect':2e-20             | /probability/effect",
        "0.01 | 'effectExact':true| 'effectExact':false        | /probability/effectExact",
        "0.01 | 'margin':0.01     | 'margin':0.02              | /probability/margin",
        "0.01 | 'sampled'         | 'exact'                    |",
        "0.01 | 'samples':9       | 'samples':12               |",
        "0.01 | 'settles':0.4     | 'settles':0.1              |",
        "0.01 | 'settles'         | 'share'                    | /probability/inspect"
      })
  void findsEachChangeOfAProbability(String margin, String part, String replacement, String place) {
    String answer =
        ("{'probability':{'method':'%s','margin':%s,'samples':9,'effect':1e-20,'effectExact':true,"
                + "'events':[{'variable':'A','decisive':0.5,'expectedResponsibility':0.6}],"
                + "'scenarios':[{'variables':['A'],'probability':0.99},"
                + "{'variables':['B'],'probability':0.01}],"
                + "'inspect':[{'unknown':'A','settles':0.4}]}}")
            .formatted(margin.equals("0") ? "exact" : "sampled", margin);
    assertFinds(answer, part, replacement, place);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "'G':'6:00'  | 'G':'6:00','H':'7:00' | /since",
        "'May':1     | 'May':1,'June':1      | /overTime",
        "'to':3.90   | 'to':3.9              | /spans/to",
        "'to':3.90   | 'to':3.90,'more':1    |",
        "'Misread?'  | 'Reworded.','Added.'  |",
        "'Misread?'  | \"\"                  | /doubts",
        "[0.25,'1']  | [0.2501,'1']          | /figures",
        "[0.25,'1']  | [0.25,'1/2']          | /figures",
        "'millis':1  | 'millis':2            |",
        "'O':'1'     | 'O':'1/2'             | /otherOutcomes/responsibility"
      })
  void findsEachChangeOfTimesAndThresholds(String part, String replacement, String place) {
    String answer =
        "{'since':{'G':'6:00'},'overTime':{'May':1},'spans':[{'to':3.90}],'doubts':['Misread?'],"
            + "'figures':[[0.25,'1']],'otherOutcomes':[{'responsibility':{'O':'1'},'millis':1}]}";
    assertFinds(answer, part, replacement, place);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "line,event,responsibility,note;2,A,1,x;2,B,1,y;2,C,1/3,z             | order row",
        "line,event,responsibility,note;2,A,1,x;2,D,1,y;2,C,1/2,z             | row row",
        "line,event,responsibility,note;2,C,1/2,z;2,A,1,x;2,B,1,y             | order",
        "line,event,responsibility,note;2,A,1,x;2,B,1,y                       | lines",
        "event,line,responsibility,note;A,2,1,x;B,2,1,y;C,2,1/2,z             | titles",
        "line,event,responsibility,note,more;2,B,1,,0;2,\"A\",1,,0;2,C,1/2,,0 | ''"
      })
  void findsEachChangeInATable(String table, String places) {
    String old = "line,event,responsibility,note\n2,A,1,\"a, b\"\n2,B,1,y\n2,C,1/2,z";
    assertThat(
            Answers.differences(
                    new Command(0, old, ""), new Command(0, table.replace(';', '\n'), ""))
                .stream()
                .map(Answers.Difference::place)
                .collect(Collectors.joining(" ")))
        .isEqualTo(places);
  }

  private static void assertFinds(String answer, String part, String replacement, String place) {
    assertThat(answer).contains(part);
    String changed = answer.replace(part, replacement);
    assertThat(Meaning.differences(answer.replace('\'', '"'), changed.replace('\'', '"')))
        .containsExactly(place == null ? new String[0] : place.split(" "));
  }
}
