package org.culprit.cli.options;

import com.google.common.base.CharMatcher;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.culprit.InvalidInputException;
import org.culprit.batch.DecisionEngine;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options for a DMN file. */
public final class DecisionOptions implements OptionGroup {
  @Option(
      names = "--decision",
      paramLabel = "NAME",
      description = "The decision, by name or id. Default: each one that no other requires.")
  @Nullable String decision;

  @Option(
      names = "--dialect",
      paramLabel = "NAME",
      description = "Whose results to follow: standard or camunda. Default: detected.")
  @Nullable String dialect;

  @Option(
      names = "--domain",
      paramLabel = "'NAME=DOMAIN'",
      description =
          "The values that an input may take, as 'Applicant.Age=18..80'. May be repeated.")
  List<String> domains = new ArrayList<>();

  @Override
  public String heading() {
    return "DMN files";
  }

  /** Whether the model is a DMN file. These options are refused for any other. */
  public boolean applyTo(List<Path> files) {
    boolean dmn = DecisionEngine.reads(files);
    if (!dmn && (decision != null || dialect != null || !domains.isEmpty())) {
      throw new InvalidInputException(
          "--decision, --dialect and --domain are for one file whose name ends in .dmn.");
    }
    return dmn;
  }

  /** The options as the fields of a query. */
  public Map<String, @Nullable Object> fields() {
    Map<String, String> byInput = new LinkedHashMap<>();
    for (String domain : domains) {
      int sign = domain.indexOf('=');
      if (sign < 1) {
        throw new InvalidInputException(
            "--domain takes a name and a domain.", "Write it as 'Age=18..80'.");
      }
      byInput.put(
          CharMatcher.anyOf(" \"").trimFrom(domain.substring(0, sign)), domain.substring(sign + 1));
    }
    Map<String, @Nullable Object> fields = new HashMap<>();
    fields.put("decision", decision);
    fields.put("dialect", dialect);
    fields.put("domains", byInput);
    return fields;
  }
}
