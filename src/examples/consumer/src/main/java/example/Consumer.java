package example;

import java.util.stream.Stream;
import org.maxmin.graph.Families;
import org.maxmin.graph.Graph;
import org.maxmin.regress.HeuristicAssertions;
import org.maxmin.solver.Engine;
import org.maxmin.solver.Solver;

/** Checks a heuristic of its own, and solves a graph. */
public final class Consumer {
  private Consumer() {}

  public static void main(String[] args) {
    Graph plane = Families.plane(3);
    HeuristicAssertions.assertKeepsGuarantee(new RareFirst(), Stream.of(plane, Families.cycle(5)));
    System.out.println("rho is " + Solver.using(Engine.AUTO).solve(plane).rho());
  }
}
