package org.maxmin.internal.cpsat;

import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.CpSolverResponse;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.SatParameters;
import com.google.ortools.sat.SolveWrapper;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.maxmin.game.Limits;
import org.maxmin.internal.run.Threads;

/** The one door to OR-Tools: loads its native library, and solves a model under {@link Limits}. */
public final class CpSat {
  private static final long POLL_MILLIS = 20;

  /** Parts of CP-SAT's presolve ignore a stop for seconds on large models; we do not wait. */
  private static final int POLLS_OF_GRACE = 25;

  private static final CpSolverResponse UNKNOWN = CpSolverResponse.getDefaultInstance();
  private static final ExecutorService SOLVERS = Executors.newCachedThreadPool(Threads::daemon);
  private static boolean loaded;

  private CpSat() {}

  /**
   * Makes OR-Tools ready for use; later calls do nothing.
   *
   * @throws org.maxmin.graph.BadInputException if the native library cannot be loaded
   */
  public static synchronized void load() {
    if (!loaded) {
      NativeLibrary.load();
      try {
        new SolveWrapper().delete();
      } catch (LinkageError failure) {
        throw NativeLibrary.unusable(failure.toString());
      }
      loaded = true;
    }
  }

  /**
   * Solves with the limits' threads and seed, unless the parameters name a number of workers. Once
   * the limits are reached the status is FEASIBLE or UNKNOWN, and neither is an optimum.
   */
  public static CpSolverResponse solve(
      CpModelProto model, SatParameters parameters, Limits limits) {
    if (limits.reached()) {
      return UNKNOWN;
    }
    load();
    var search = new Search();
    search.solver.setParameters(
        SatParameters.newBuilder()
            .setNumWorkers(limits.threads())
            .setRandomSeed(Long.hashCode(limits.seed()) & Integer.MAX_VALUE)
            .mergeFrom(parameters)
            .setCatchSigintSignal(false)
            .build());
    CpSolverResponse response = await(SOLVERS.submit(() -> search.run(model)), search, limits);
    if (response.getStatus() == CpSolverStatus.MODEL_INVALID) {
      throw new IllegalStateException("CP-SAT refuses a model: " + response.getSolutionInfo());
    }
    return response;
  }

  private static CpSolverResponse await(
      Future<CpSolverResponse> answer, Search search, Limits limits) {
    for (int grace = POLLS_OF_GRACE; grace > 0; ) {
      try {
        return answer.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
      } catch (TimeoutException stillRunning) {
        if (limits.reached()) {
          search.stop();
          grace--;
        }
      } catch (InterruptedException interrupt) {
        search.stop();
        Thread.currentThread().interrupt();
        break;
      } catch (ExecutionException failure) {
        if (failure.getCause() instanceof Error error) {
          throw error;
        }
        throw new IllegalStateException("CP-SAT failed", failure);
      }
    }
    return UNKNOWN;
  }

  /** Frees the native solver as soon as it is done, and never stops one that is freed. */
  private static final class Search {
    private final SolveWrapper solver = new SolveWrapper();
    private boolean freed;

    CpSolverResponse run(CpModelProto model) {
      try {
        return solver.solve(model);
      } finally {
        free();
      }
    }

    synchronized void stop() {
      if (!freed) {
        solver.stopSearch();
      }
    }

    private synchronized void free() {
      freed = true;
      solver.delete();
    }
  }
}
