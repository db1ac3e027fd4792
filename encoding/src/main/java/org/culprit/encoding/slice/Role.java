package org.culprit.encoding.slice;

/** What an intervention may do to a node of a slice. */
public enum Role {
  /** Nothing: it is an unnamed part of an equation or of the effect. */
  GATE,
  /** Hold it at its actual value. */
  HOLDABLE,
  /** Flip it or hold it: it may be part of the cause. */
  FREE,
  /** It is flipped. */
  FLIPPED,
  /** Set it either way, at no cost: it is a bit of the value that a number is set to. */
  CHOICE
}
