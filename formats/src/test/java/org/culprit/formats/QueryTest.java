package org.culprit.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.culprit.CausalModel;
import org.culprit.Domain;
import org.culprit.Value;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class QueryTest {
  @ParameterizedTest
  @ValueSource(strings = {"7", "007", "-0"})
  void aSymbolOfDigitsKeepsItsSpelling(String symbol) {
    CausalModel model =
        CausalModel.builder().input("code", Domain.symbols("7", "007", "0", "-0")).build();
    Query query = Query.of("{\"context\":{\"code\":\"" + symbol + "\"}}", Path.of(""), text -> {});
    assertThat(model.in(query.context(model)).value("code")).isEqualTo(Value.symbol(symbol));
  }
}
