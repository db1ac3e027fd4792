package org.culprit;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.ArchRule;
import com.tngtech.archunit.lang.conditions.ArchConditions;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.culprit.internal.model.Bridge;
import org.junit.jupiter.api.Test;

/** Keeps the order of layers that docs/architecture.md draws. */
class LayersTest {
  private static final String API = "org.culprit";
  private static final String INTERNAL = API + ".internal.";

  /** The lowest first. A package may use those of earlier layers, but not its neighbour. */
  private static final List<Set<String>> LAYERS =
      List.of(
          Set.of("circuit", "syntax"),
          Set.of("proof"),
          Set.of("compile"),
          Set.of("model"),
          Set.of("engine"),
          Set.of("bruteforce", "fixes", "evidence"),
          Set.of("probability"),
          Set.of("query"),
          Set.of("summary"));

  /** With their nested types, and with every enum and every error. */
  private static final Set<Class<?>> PLAIN_VALUES =
      Set.of(
          Value.class,
          Domain.class,
          Fraction.class,
          Expression.class,
          Events.class,
          Prior.class,
          Sampling.class,
          Moment.class,
          Onset.class,
          Span.class);

  private static final Set<Class<?>> PLAIN_RECORDS =
      Set.of(
          Probabilities.Event.class,
          Probabilities.Scenario.class,
          Probabilities.Inspection.class,
          OnsetTotals.Timing.class,
          OnsetTotals.Period.class,
          OnsetTotals.Incident.class,
          OnsetTotals.Group.class,
          WhatIf.class);

  private static final JavaClasses CORE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importUrl(Culprit.class.getProtectionDomain().getCodeSource().getLocation());

  private static final ArchRule USE_ONLY_WHAT_IS_BELOW =
      classes()
          .that()
          .resideInAPackage(INTERNAL + ".")
          .and()
          .doNotBelongToAnyOf(Bridge.class)
          .should(
              ArchConditions.onlyHaveDependenciesWhere(
                  DescribedPredicate.describe(
                      "the target is in a lower layer, or is a plain value",
                      LayersTest::isAllowed)));

  private static final ArchRule NOTHING_IS_HIDDEN =
      classes()
          .that()
          .resideInAPackage(API)
          .and()
          .areTopLevelClasses()
          .and()
          .doNotHaveSimpleName("package-info")
          .should()
          .bePublic();

  private static boolean isAllowed(Dependency dependency) {
    String own = dependency.getOriginClass().getPackageName();
    JavaClass target = dependency.getTargetClass().getBaseComponentType();
    String other = target.getPackageName();
    if (other.equals(API)) {
      return isPlain(target);
    }
    return !other.startsWith(INTERNAL) || other.equals(own) || layer(other) < layer(own);
  }

  private static boolean isPlain(JavaClass type) {
    JavaClass outer = type.getEnclosingClass().orElse(type);
    return type.isEnum()
        || type.isAssignableTo(RuntimeException.class)
        || PLAIN_VALUES.stream().anyMatch(outer::isEquivalentTo)
        || PLAIN_RECORDS.stream().anyMatch(type::isEquivalentTo);
  }

  private static int layer(String name) {
    return IntStream.range(0, LAYERS.size())
        .filter(i -> LAYERS.get(i).contains(name.substring(INTERNAL.length())))
        .findFirst()
        .orElseThrow(() -> new AssertionError(name + " is in no layer"));
  }

  @Test
  void internalPackagesUseOnlyLowerLayersAndPlainValues() {
    USE_ONLY_WHAT_IS_BELOW.check(CORE);
  }

  @Test
  void theApiPackageHidesNoClass() {
    NOTHING_IS_HIDDEN.check(CORE);
  }

  /** Tests are free to break the rules, so some of them show that the rules can fail. */
  @Test
  void aBreachIsNoticed() throws ClassNotFoundException {
    JavaClasses tests =
        new ClassFileImporter()
            .importClasses(Class.forName(INTERNAL + "engine.ReplayTest"), LayersTest.class);
    assertThatThrownBy(() -> USE_ONLY_WHAT_IS_BELOW.check(tests))
        .hasMessageContainingAll("bruteforce.BruteForce", "org.culprit.CausalModel")
        .hasMessageNotContainingAny("model.Vocabulary", "org.culprit.Expression.parse");
    assertThatThrownBy(() -> NOTHING_IS_HIDDEN.check(tests)).hasMessageContaining("LayersTest");
  }
}
