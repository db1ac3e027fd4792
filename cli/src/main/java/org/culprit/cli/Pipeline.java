package org.culprit.cli;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Throwables;
import com.google.common.collect.Iterators;
import com.google.common.util.concurrent.Futures;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.function.Function;
import java.util.function.Supplier;
import org.culprit.InvalidInputException;
import org.culprit.explain.Explanation;
import org.culprit.explain.ExplanationWriter;

/** Answers a stream of jobs on some threads, in constant memory, printing in the order given. */
final class Pipeline {
  static final String THREADS_HELP =
      "How many queries to answer at once. The order is kept. Default: 1.";

  private static final int MOST_THREADS = 1024;
  private static final int QUEUED_PER_THREAD = 64;

  /**
   * What a job prints, what it has to tell on standard error if anything, and what is to be done
   * with it on the printing thread, in order.
   */
  record Result(String text, ExitStatus status, String complaint, Runnable afterwards) {
    /** The answers as text, with the status that they call for. */
    static Result of(List<Explanation> answers, Function<Writer, ExplanationWriter> form) {
      StringWriter text = new StringWriter(answers.isEmpty() ? 0 : 512);
      ExitStatus status = ExitStatus.ANSWERED;
      try {
        for (Explanation answer : answers) {
          form.apply(text).write(answer);
          status = status.worse(ExitStatus.of(!answer.wasStopped()));
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      return new Result(text.toString(), status, "", () -> {});
    }

    Result with(ExitStatus other) {
      return new Result(text, status.worse(other), complaint, afterwards);
    }

    Result complaining(Failure failure) {
      return new Result(text, failure.status(), failure.message(), afterwards);
    }

    Result then(Runnable action) {
      return new Result(text, status, complaint, action);
    }
  }

  private static final Future<Result> END = new CompletableFuture<>();

  private final Terminal terminal;
  private ExitStatus status = ExitStatus.ANSWERED;

  private Pipeline(Terminal terminal) {
    this.terminal = terminal;
  }

  /** Runs work so that whatever goes wrong costs this answer alone. */
  static Result attempt(Supplier<Result> work, Function<Failure, Result> recover) {
    try {
      return work.get();
    } catch (RuntimeException | VirtualMachineError | LinkageError | AssertionError e) {
      return recover.apply(Failure.of(e));
    }
  }

  static <T> ExitStatus run(
      int threads, Terminal terminal, Iterator<T> inputs, Function<T, Result> work)
      throws IOException {
    if (threads < 1 || threads > MOST_THREADS) {
      throw new InvalidInputException(
          "--threads must be from 1 to " + MOST_THREADS + ", not " + threads);
    }
    Pipeline pipeline = new Pipeline(terminal);
    if (threads == 1) {
      while (!Thread.currentThread().isInterrupted() && inputs.hasNext()) {
        pipeline.print(work.apply(inputs.next()), true);
      }
    } else {
      pipeline.inParallel(threads, Iterators.transform(inputs, input -> () -> work.apply(input)));
    }
    return pipeline.status.worse(ExitStatus.of(!Thread.currentThread().isInterrupted()));
  }

  private void print(Result result, boolean flush) throws IOException {
    terminal.progress();
    result.afterwards().run();
    terminal.out().write(result.text());
    if (flush) {
      terminal.out().flush();
    }
    if (!result.complaint().isEmpty()) {
      terminal.tell(result.complaint());
      terminal.errors.add(result.complaint());
    }
    status = status.worse(result.status());
  }

  /** Jobs are read on a thread of their own, so that slow input never holds an answer back. */
  private void inParallel(int threads, Iterator<Callable<Result>> jobs) throws IOException {
    ExecutorService pool = Executors.newFixedThreadPool(threads, Pipeline::daemon);
    BlockingQueue<Future<Result>> pending = new ArrayBlockingQueue<>(threads * QUEUED_PER_THREAD);
    Thread reader = daemon(() -> submit(jobs, pool, pending));
    reader.start();
    Future<Result> next = END;
    try {
      while (true) {
        next = END;
        next = pending.take();
        if (next == END) {
          return;
        }
        Result result = next.get();
        Future<Result> following = pending.peek();
        print(result, following == null || !following.isDone());
      }
    } catch (InterruptedException e) {
      pool.shutdownNow().forEach(unstarted -> ((Future<?>) unstarted).cancel(false));
      // The jobs that were running stop now, with what they have found.
      for (next = next == END ? pending.poll() : next;
          next != null && next != END && !next.isCancelled();
          next = pending.poll()) {
        print(requireNonNull(Futures.getUnchecked(next)), true);
      }
      Thread.currentThread().interrupt();
    } catch (ExecutionException e) {
      Throwables.throwIfUnchecked(requireNonNull(e.getCause()));
      throw new IllegalStateException(e);
    } finally {
      reader.interrupt();
      pool.shutdownNow();
    }
  }

  private static void submit(
      Iterator<Callable<Result>> jobs,
      ExecutorService pool,
      BlockingQueue<Future<Result>> pending) {
    try {
      try {
        while (jobs.hasNext()) {
          pending.put(pool.submit(jobs.next()));
        }
        pending.put(END);
      } catch (RejectedExecutionException stopped) {
        Thread.currentThread().interrupt();
      } catch (RuntimeException | Error unreadable) {
        pending.put(CompletableFuture.failedFuture(unreadable));
      }
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    }
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "culprit-batch");
    thread.setDaemon(true);
    return thread;
  }
}
