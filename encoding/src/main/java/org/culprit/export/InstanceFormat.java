package org.culprit.export;

/** A file format for solvers. */
public enum InstanceFormat {
  /** DIMACS CNF, with no objective. */
  DIMACS,
  /** Weighted partial MaxSAT, with the {@code p wcnf} header. */
  WCNF,
  /** The pseudo-Boolean competition's format. */
  OPB,
  /** CPLEX LP, with binary variables. */
  LP,
  /** Weighted partial MaxSAT as written since 2022: no header, and {@code h} on a hard clause. */
  WCNF2022
}
