package org.culprit;

import java.util.Iterator;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.culprit.internal.engine.CauseCursor;
import org.culprit.internal.engine.Prover;
import org.culprit.internal.query.QueryRun;

/**
 * The actual causes of an effect, smallest first, each found only when asked for. Causes of one
 * size come strongest first, that is, by the size of their minimal contingency, so a limit never
 * leaves out a cause that is stronger than one of the same size which it lists. The time limit runs
 * from the call to {@link Culprit#causes}. A search belongs to one thread; close it if you stop
 * before its end.
 */
public final class CauseSearch implements Iterator<Cause>, AutoCloseable {
  /** Whether a search has ended, and why. */
  public enum Status {
    /** It has not reached its end. */
    UNFINISHED,
    /** Every cause was listed. */
    COMPLETE,
    /** The limit was reached, and there are more causes. */
    LIMIT,
    /** Every cause within the maximum size was listed, and there are larger ones. */
    MAX_SIZE,
    /**
     * The time limit or an interrupt stopped it. The last witness may not be minimal, and then its
     * cause may not be the strongest of those left.
     */
    STOPPED
  }

  private final Situation situation;
  private final QueryRun run;
  private final CauseCursor cursor;

  CauseSearch(Situation situation, QueryRun run, CauseOptions options) {
    this.situation = situation;
    this.run = run;
    int[] among = options.among.in(situation.model().inside()).in(run.query().actual());
    Prover prover = run.prover();
    cursor =
        new CauseCursor(
            prover, prover.strategies().inference(), run.query(), among, options.limits());
  }

  @Override
  public boolean hasNext() {
    return cursor.hasNext();
  }

  @Override
  public Cause next() {
    return new Cause(situation.inside(), cursor.next(), true);
  }

  /** The remaining causes, as a lazy stream that closes this search when it is closed. */
  public Stream<Cause> stream() {
    int traits = Spliterator.ORDERED | Spliterator.NONNULL;
    return StreamSupport.stream(Spliterators.spliteratorUnknownSize(this, traits), false)
        .onClose(this::close);
  }

  /** The situation that was asked about. */
  public Situation situation() {
    return situation;
  }

  /** The effect, {@linkplain CausalModel#resolve resolved} in the model. */
  public Expression effect() {
    return run.question().effect();
  }

  /** The definition that was applied. */
  public Definition definition() {
    return run.question().definition();
  }

  /** Whether the effect holds in the situation. If it does not, nothing is a cause of it. */
  public boolean effectHappened() {
    return run.question().happened();
  }

  /** Why the search ended, once {@link #hasNext} has returned false. */
  public Status status() {
    return cursor.status();
  }

  /** Whether the search has ended and left no cause out. */
  public boolean isComplete() {
    return status() == Status.COMPLETE;
  }

  /** What the search has cost so far. */
  public Statistics statistics() {
    return new Statistics(run);
  }

  /** Releases the solver. */
  @Override
  public void close() {
    cursor.close();
  }
}
