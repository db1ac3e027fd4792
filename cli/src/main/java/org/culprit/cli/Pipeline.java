package org.culprit.cli;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Futures;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.function.Function;
import java.util.function.Supplier;
import org.culprit.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** Answers a stream of jobs on some threads, in constant memory, printing in the order given. */
final class Pipeline {
  static final String THREADS_HELP =
      "How many queries to answer at once. The order is kept. Default: 1.";

  private static final int MOST_THREADS = 1024;
  private static final int QUEUED_PER_THREAD = 64;

  /** What a job prints, and what it has to tell on standard error, if anything. */
  record Result(String text, ExitStatus status, String complaint) {}

  /** Writes one answer, and returns false if it was cut short. */
  interface Work {
    boolean writeTo(Writer out) throws IOException;
  }

  /** The jobs. */
  interface Source {
    @Nullable Supplier<Result> next();
  }

  private static final Future<Result> END = new CompletableFuture<>();

  private final Terminal terminal;
  private ExitStatus status = ExitStatus.ANSWERED;

  private Pipeline(Terminal terminal) {
    this.terminal = terminal;
  }

  /** Runs work so that whatever goes wrong costs this answer alone. */
  static Result attempt(Work work, Function<Failure, Result> recover) {
    try {
      StringWriter out = new StringWriter(512);
      boolean finished = work.writeTo(out);
      return new Result(out.toString(), ExitStatus.of(finished), "");
    } catch (IOException
        | RuntimeException
        | VirtualMachineError
        | LinkageError
        | AssertionError e) {
      return recover.apply(Failure.of(e));
    }
  }

  static ExitStatus run(int threads, Terminal terminal, Source jobs) throws IOException {
    if (threads < 1 || threads > MOST_THREADS) {
      throw new InvalidInputException(
          "--threads must be from 1 to " + MOST_THREADS + ", not " + threads);
    }
    Pipeline pipeline = new Pipeline(terminal);
    if (threads == 1) {
      for (Supplier<Result> job;
          !Thread.currentThread().isInterrupted() && (job = jobs.next()) != null; ) {
        pipeline.print(job.get(), true);
      }
    } else {
      pipeline.inParallel(threads, jobs);
    }
    return pipeline.status.worse(ExitStatus.of(!Thread.currentThread().isInterrupted()));
  }

  private void print(Result result, boolean flush) throws IOException {
    terminal.progress();
    terminal.out().write(result.text());
    if (flush) {
      terminal.out().flush();
    }
    if (!result.complaint().isEmpty()) {
      terminal.tell(result.complaint());
    }
    status = status.worse(result.status());
  }

  /** Jobs are read on a thread of their own, so that slow input never holds an answer back. */
  private void inParallel(int threads, Source jobs) throws IOException {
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
      Source jobs, ExecutorService pool, BlockingQueue<Future<Result>> pending) {
    try {
      try {
        for (Supplier<Result> job; (job = jobs.next()) != null; ) {
          pending.put(pool.submit(job::get));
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
