package org.culprit.batch;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Suppliers;
import com.google.common.base.Throwables;
import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import com.google.common.util.concurrent.ExecutionError;
import com.google.common.util.concurrent.UncheckedExecutionException;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.ExecutionException;
import java.util.function.Supplier;
import org.culprit.CausalModel;
import org.culprit.formats.ModelReader;

/** The models that a batch has read, kept while memory allows. Thread-safe. */
final class Models {
  private static final int KEPT = 256;

  /** A reader turns failure rates into priors, so each mission time gives another model. */
  private record Key(List<Path> files, OptionalDouble missionTime) {}

  private final ModelReader reader;
  private final Cache<Key, CausalModel> read =
      CacheBuilder.newBuilder().concurrencyLevel(1).maximumSize(KEPT).softValues().build();

  private final Supplier<DecisionEngine> decisions = Suppliers.memoize(DecisionEngine::load);

  Models(ModelReader reader) {
    this.reader = reader;
  }

  /** What reads and keeps the DMN files. */
  DecisionEngine decisions() {
    return decisions.get();
  }

  /** The model in some files, at a mission time or else at the reader's own. */
  CausalModel get(List<Path> files, OptionalDouble missionTime) {
    try {
      return read.get(
          new Key(files, missionTime),
          () ->
              (missionTime.isPresent() ? reader.withMissionTime(missionTime.getAsDouble()) : reader)
                  .read(files));
    } catch (ExecutionException | UncheckedExecutionException | ExecutionError e) {
      Throwables.throwIfUnchecked(requireNonNull(e.getCause()));
      throw new IllegalStateException(e);
    }
  }
}
