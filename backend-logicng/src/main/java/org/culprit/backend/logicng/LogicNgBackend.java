package org.culprit.backend.logicng;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.culprit.spi.Backend;
import org.culprit.spi.Capability;
import org.logicng.solvers.sat.MiniSatConfig;

/** What LogicNG's three solvers have in common. */
abstract class LogicNgBackend implements Backend {
  private final String name;
  private final String description;
  private final Set<Capability> capabilities =
      EnumSet.of(Capability.INCREMENTAL, Capability.ASSUMPTIONS, Capability.CORES);

  LogicNgBackend(String name, String description, Capability... more) {
    this.name = name;
    this.description = description;
    capabilities.addAll(List.of(more));
  }

  /**
   * LogicNG's "incremental" means undoing clauses, at the price of never forgetting any. Removing
   * satisfied clauses can take quadratic time, during which the solver cannot be stopped.
   */
  static MiniSatConfig config() {
    return MiniSatConfig.builder().incremental(false).removeSatisfied(false).build();
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String description() {
    return description;
  }

  @Override
  public Set<Capability> capabilities() {
    return Set.copyOf(capabilities);
  }

  @Override
  public Optional<Set<String>> settings() {
    return Optional.of(Set.of());
  }
}
