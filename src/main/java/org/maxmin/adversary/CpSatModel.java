package org.maxmin.adversary;

import static org.maxmin.graph.Matching.NONE;

import com.google.ortools.sat.BoolArgumentProto;
import com.google.ortools.sat.ConstraintProto;
import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.CpSolverResponse;
import com.google.ortools.sat.IntegerVariableProto;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.maxmin.adversary.internal.Glance;
import org.maxmin.game.Limits;
import org.maxmin.game.Order;
import org.maxmin.game.Play;
import org.maxmin.graph.Graph;
import org.maxmin.graph.Matching;

/**
 * The worst arrivals against one order, as a CP-SAT model. A matching is the outcome of some
 * arrivals exactly when it is stable: whoever wants an unsold item holds an earlier one. So there
 * is a Boolean for each item (unsold) and each edge (matched), a clause for each edge, and no
 * variable for the arrivals. The objective is the number of items sold.
 */
final class CpSatModel {
  /** A longer clause of stability is folded into one variable, to keep the size linear. */
  private static final int LONGEST_CLAUSE = 16;

  private static final IntegerVariableProto BOOLEAN =
      IntegerVariableProto.newBuilder().addDomain(0).addDomain(1).build();

  private final Graph graph;
  private final Order order;
  private final Matching hinted;
  private final boolean named;
  private final CpModelProto.Builder model = CpModelProto.newBuilder();

  /** Variable {@code v} says that item v is unsold; a buyer's edges follow on from this one. */
  private final int[] firstEdge;

  /** The model of this game's order, with the game as a hint; only a part of it at a limit. */
  CpSatModel(Play hint, boolean named, Limits limits) {
    this.graph = hint.graph();
    this.order = hint.order();
    this.hinted = hint.matching();
    this.named = named;
    firstEdge = new int[graph.buyers()];
    var fates = new BoolArgumentProto.Builder[graph.items()];
    for (int item = 0; item < graph.items(); item++) {
      int unsold = newVariable("unsold", NONE, item, hinted.buyerOf(item) == NONE);
      fates[item] = BoolArgumentProto.newBuilder().addLiterals(unsold);
      model.getObjectiveBuilder().addVars(unsold).addCoeffs(-1);
    }
    model.getObjectiveBuilder().setOffset(graph.items());
    for (int buyer = 0; buyer < graph.buyers() && !limits.reached(); buyer++) {
      addBuyer(buyer, fates);
    }
    for (int item = 0; item < graph.items() && !limits.reached(); item++) {
      add(ConstraintProto.newBuilder().setExactlyOne(fates[item]));
    }
  }

  private void addBuyer(int buyer, BoolArgumentProto.Builder[] fates) {
    int[] items = preferences(buyer);
    int held = hinted.itemOf(buyer);
    firstEdge[buyer] = model.getVariablesCount();
    for (int item : items) {
      fates[item].addLiterals(newVariable("matched", buyer, item, held == item));
    }
    List<Integer> holdsEarlier = new ArrayList<>();
    for (int i = 0; i < items.length; i++) {
      if (holdsEarlier.size() == LONGEST_CLAUSE) {
        boolean served = held != NONE && order.rankOf(held) < order.rankOf(items[i]);
        int folded = newVariable("servedBefore", buyer, items[i], served);
        add(ConstraintProto.newBuilder().setExactlyOne(anyOf(holdsEarlier, not(folded))));
        holdsEarlier = new ArrayList<>(List.of(folded));
      }
      add(ConstraintProto.newBuilder().setBoolOr(anyOf(holdsEarlier, not(items[i]))));
      holdsEarlier.add(firstEdge[buyer] + i);
    }
    add(
        ConstraintProto.newBuilder()
            .setAtMostOne(BoolArgumentProto.newBuilder().addAllLiterals(holdsEarlier)));
  }

  /** The items that the buyer wants, the most preferred first. */
  private int[] preferences(int buyer) {
    return Arrays.stream(graph.itemsOf(buyer))
        .map(order::rankOf)
        .sorted()
        .map(order::itemAt)
        .toArray();
  }

  private static BoolArgumentProto.Builder anyOf(List<Integer> literals, int another) {
    return BoolArgumentProto.newBuilder().addAllLiterals(literals).addLiterals(another);
  }

  private static int not(int variable) {
    return -variable - 1;
  }

  private void add(ConstraintProto.Builder constraint) {
    model.addConstraints(constraint.build());
  }

  private int newVariable(String meaning, int buyer, int item, boolean hint) {
    model.getSolutionHintBuilder().addVars(model.getVariablesCount()).addValues(hint ? 1 : 0);
    if (named) {
      String who = buyer == NONE ? "" : graph.buyerLabels().get(buyer) + ", ";
      String name = meaning + "(" + who + graph.itemLabels().get(item) + ")";
      model.addVariables(BOOLEAN.toBuilder().setName(name));
    } else {
      model.addVariables(BOOLEAN);
    }
    return model.getVariablesCount() - 1;
  }

  CpModelProto proto() {
    return model.build();
  }

  /** The solution's matching, turned into arrivals and replayed by plain greedy. */
  Play replay(CpSolverResponse solution) {
    int[] itemOf = new int[graph.buyers()];
    Arrays.fill(itemOf, NONE);
    for (int buyer = 0; buyer < itemOf.length; buyer++) {
      int[] items = preferences(buyer);
      for (int i = 0; i < items.length; i++) {
        if (solution.getSolution(firstEdge[buyer] + i) == 1) {
          itemOf[buyer] = items[i];
        }
      }
    }
    return Glance.play(graph, order, itemOf);
  }
}
