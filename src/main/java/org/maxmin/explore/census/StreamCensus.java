package org.maxmin.explore.census;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.maxmin.explore.internal.FullEngine;
import org.maxmin.game.Limits;
import org.maxmin.graph.BadInputException;
import org.maxmin.graph.BitGraph;
import org.maxmin.graph.Graph;
import org.maxmin.internal.run.Stopped;
import org.maxmin.internal.run.Threads;
import org.maxmin.io.Graph6Line;

/** A census of the graphs that one thread reads while the others decode and solve them. */
public final class StreamCensus {
  private final Question question;
  private final Limits limits;
  private final Consumer<BadInputException> faults;
  private final Batches<Consumer<Counter>> batches = new Batches<>();
  private final LongAdder offered = new LongAdder();
  private final LongAdder done = new LongAdder();
  private volatile boolean readToEnd;

  /** A graph that cannot be used goes to {@code faults}, from any thread, and the rest go on. */
  public StreamCensus(Question question, Limits limits, Consumer<BadInputException> faults) {
    this.question = question;
    this.limits = limits;
    this.faults = faults;
  }

  /**
   * Runs the reader, which calls the {@code add} methods, and counts what it adds. The reader has a
   * thread of its own, so that a silent pipe cannot hold up a limit.
   */
  public Totals run(Runnable reader) {
    AtomicReference<Totals> totals = new AtomicReference<>(Totals.EMPTY);
    FullEngine full = new FullEngine(limits.threads());
    CompletableFuture<?> reading =
        CompletableFuture.runAsync(reader, Threads::detach)
            .whenComplete((unused, failure) -> batches.close());
    try {
      Threads.all(
          limits,
          (member, own) -> {
            Counter counter = new Counter(question, own, full);
            try {
              drain(counter, own);
            } finally {
              totals.accumulateAndGet(counter.totals(), (a, b) -> a.plus(b, question.keep()));
            }
          });
      readToEnd = batches.closed();
    } finally {
      batches.close();
    }
    if (readToEnd) {
      rethrowFailureOf(reading);
    }
    return Objects.requireNonNull(totals.get());
  }

  private void drain(Counter counter, Limits own) {
    while (!batches.exhausted()) {
      Stopped.ifReached(own);
      List<Consumer<Counter>> batch = batches.take();
      for (Consumer<Counter> graph : batch) {
        try {
          graph.accept(counter);
        } catch (BadInputException fault) {
          faults.accept(fault);
        }
        done.increment();
      }
    }
  }

  private static void rethrowFailureOf(CompletableFuture<?> reading) {
    try {
      reading.join();
    } catch (CompletionException wrapped) {
      Threads.rethrow(wrapped.getCause());
    }
  }

  /** Adds a graph; false means that the census has stopped. */
  public boolean add(Graph graph) {
    return offer(Integer.MAX_VALUE, counter -> count(graph, counter));
  }

  /** Adds a line as the general decoder reads it. */
  public boolean add(Graph6Line line) {
    return offer(line.text().length(), counter -> count(line.decode(), counter));
  }

  /** Adds a line whose first vertices, or else first half, are most likely the buyers. */
  public boolean addPlain(Graph6Line line, @Nullable Integer buyers) {
    int split = buyers == null ? PlainGraph6.HALF : buyers;
    return offer(
        line.text().length(),
        counter -> {
          BitGraph plain = PlainGraph6.decode(line.text(), split);
          if (plain == null) {
            count(line.decode(), counter);
          } else {
            counter.add(plain, line::name);
          }
        });
  }

  /** Small graphs travel by the thousand; one that may take seconds travels alone. */
  private boolean offer(int letters, Consumer<Counter> graph) {
    offered.increment();
    return batches.put(graph, letters <= 32 ? 1024 : letters <= 64 ? 32 : 1);
  }

  private static void count(Graph graph, Counter counter) {
    if (!BitGraph.fits(graph)) {
      throw new BadInputException(
          graph.name() + ": a census takes at most 64 vertices a side; use solve for this graph");
    }
    counter.add(BitGraph.of(graph), graph::name);
  }

  /** How many graphs and bad lines are done. Any thread may ask. */
  public long done() {
    return done.sum();
  }

  /** Whether the run dealt with all of the input, rather than stopping at a limit. */
  public boolean complete() {
    return readToEnd && done.sum() == offered.sum();
  }
}
