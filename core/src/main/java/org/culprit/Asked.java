package org.culprit;

/**
 * What a result remembers of its question, so that it can be explained with nothing else at hand.
 */
record Asked(Situation situation, Expression written, Definition definition, boolean happened) {
  Expression effect() {
    return situation.model().resolve(written);
  }

  /** Results from different situations are equal if they say the same about the same effect. */
  boolean isAlike(Asked other) {
    return definition == other.definition
        && happened == other.happened
        && effect().equals(other.effect());
  }
}
