package org.culprit.internal.model;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import org.culprit.Prior;
import org.culprit.Value;
import org.jspecify.annotations.Nullable;

/** What a model says beside its equations. The maps are by the name of a variable. */
public record Notes(
    @Nullable String name,
    ImmutableList<String> topEvents,
    ImmutableMap<String, Value> presets,
    ImmutableMap<String, String> labels,
    ImmutableMap<String, String> descriptions,
    ImmutableMap<String, String> units,
    ImmutableMap<String, Caveat> caveats,
    ImmutableMap<String, String> changeRules,
    @Nullable MissionTime missionTime) {

  /** The unit is empty if none is known. */
  public record MissionTime(double time, String unit) {}

  /** A sentence on a variable's prior. If it is {@code about} one, it lapses with that one. */
  public record Caveat(String sentence, @Nullable Prior about) {}
}
