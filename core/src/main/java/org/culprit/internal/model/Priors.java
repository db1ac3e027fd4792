package org.culprit.internal.model;

import com.google.common.collect.ImmutableMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.culprit.Domain;
import org.culprit.InvalidInputException;
import org.culprit.Prior;
import org.culprit.internal.syntax.EventList;
import org.culprit.internal.syntax.Names;
import org.culprit.internal.syntax.PriorParser;

/**
 * A model's priors, each checked against its variable's domain.
 *
 * @param known the priors, by the full name of the exogenous variable
 * @param problems likewise, why the prior that a file states could not be worked out
 */
public record Priors(ImmutableMap<String, Prior> known, ImmutableMap<String, String> problems) {
  public static final Priors NONE = new Priors(ImmutableMap.of(), ImmutableMap.of());

  /** These priors, overridden by some that are named as in a context. */
  public Priors with(
      Vocabulary vocabulary, Map<String, Prior> priors, Map<String, String> reasons) {
    Map<String, Prior> all = new LinkedHashMap<>(known);
    Map<String, String> unsolved = new LinkedHashMap<>(problems);
    reasons.forEach(
        (name, reason) -> unsolved.put(vocabulary.nameOf(node(vocabulary, name)), reason));
    Map<String, Prior> named = new HashMap<>();
    Prior others = null;
    for (Map.Entry<String, Prior> entry : priors.entrySet()) {
      String name = entry.getKey();
      Prior prior = entry.getValue();
      if (name.equals(PriorParser.OTHERS) && vocabulary.contextNode(name) < 0) {
        others = checked(prior, Domain.BOOLEAN, "*, which covers Boolean variables", name);
        continue;
      }
      int node = node(vocabulary, name);
      String full = vocabulary.nameOf(node);
      Prior twin = named.put(full, prior);
      if (twin != null && !twin.equals(prior)) {
        throw new InvalidInputException(
            EventList.conflict(
                "the prior of " + Names.quote(full), twin.toString(), prior.toString()),
            List.of(name));
      }
      all.put(full, checked(prior, vocabulary.domain(node), Names.quote(name), name));
    }
    for (int node = 0; others != null && vocabulary.isExogenous(node); node++) {
      if (vocabulary.domain(node).isBoolean()) {
        all.putIfAbsent(vocabulary.nameOf(node), others);
      }
    }
    unsolved.keySet().removeIf(all::containsKey);
    return new Priors(ImmutableMap.copyOf(all), ImmutableMap.copyOf(unsolved));
  }

  public static int node(Vocabulary vocabulary, String name) {
    int node = vocabulary.contextNode(name);
    if (node < 0) {
      throw vocabulary.notExogenous(name, "a prior", "Priors are for");
    }
    return node;
  }

  private static Prior checked(Prior prior, Domain domain, String subject, String name) {
    try {
      if (prior.probability().isEmpty() || !domain.isBoolean()) {
        prior.parts(domain);
      }
      return prior;
    } catch (InvalidInputException e) {
      throw new InvalidInputException(
          "in the prior of " + subject + ", " + e.problem(), e.remedy().orElse(""), List.of(name));
    }
  }
}
