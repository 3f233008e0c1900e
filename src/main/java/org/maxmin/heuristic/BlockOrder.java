package org.maxmin.heuristic;

import static org.maxmin.graph.Matching.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.maxmin.graph.Graph;
import org.maxmin.graph.Matching;

/**
 * Orders the Dulmage–Mendelsohn blocks so that no buyer wants an item of an earlier block.
 *
 * <p>A block's buyers then leave it only when it has nothing left for them, and buyers from outside
 * only help. So each block sells what it would sell alone, and the guarantees add up. The blocks
 * are the strong components of the spoiling graph, which Kosaraju's two walks list in this order.
 * The walks keep their own stacks, because a path can be as long as the graph.
 */
final class BlockOrder {
  private final Graph graph;
  private final Matching matching;

  private BlockOrder(Graph graph) {
    this.graph = graph;
    this.matching = Matching.maximum(graph);
  }

  /** Orders each block by the given rule, which must give a guarantee. Unmatched items go last. */
  static Proposal of(Graph graph, Function<Graph, Proposal> inBlock) {
    BlockOrder blocks = new BlockOrder(graph);
    JoinedOrder joined = new JoinedOrder(graph);
    for (int[] items : blocks.inOrder()) {
      joined.append(inBlock.apply(blocks.alone(items)), item -> items[item]);
    }
    return joined.withOthersLast();
  }

  /** The ascending items of each block. */
  private List<int[]> inOrder() {
    List<int[]> blocks = new ArrayList<>();
    boolean[] seen = new boolean[graph.items()];
    int[] block = new int[graph.items()];
    for (int root : lastFinishedFirst()) {
      if (seen[root]) {
        continue;
      }
      seen[root] = true;
      block[0] = root;
      int size = 1;
      for (int head = 0; head < size; head++) {
        for (int buyer : graph.buyersOf(block[head])) {
          int item = matching.itemOf(buyer);
          if (item != NONE && !seen[item]) {
            seen[item] = true;
            block[size++] = item;
          }
        }
      }
      Arrays.sort(block, 0, size);
      blocks.add(Arrays.copyOf(block, size));
    }
    return blocks;
  }

  /** Depth first from each matched item to those its buyer wants. */
  private int[] lastFinishedFirst() {
    int[] finished = new int[matching.size()];
    int unfinished = finished.length;
    int[][] wanted = new int[graph.items()][];
    int[] tried = new int[graph.items()];
    int[] stack = new int[graph.items()];
    int depth = 0;
    int root = 0;
    while (unfinished > 0) {
      int top = depth == 0 ? NONE : stack[depth - 1];
      if (top != NONE && tried[top] == wanted[top].length) {
        finished[--unfinished] = stack[--depth];
      } else {
        int item = top == NONE ? root++ : wanted[top][tried[top]++];
        if (wanted[item] == null && matching.buyerOf(item) != NONE) {
          wanted[item] = graph.itemsOf(matching.buyerOf(item));
          stack[depth++] = item;
        }
      }
    }
    return finished;
  }

  private Graph alone(int[] items) {
    int[][] itemsOf = new int[items.length][];
    for (int place = 0; place < items.length; place++) {
      itemsOf[place] =
          Arrays.stream(graph.itemsOf(matching.buyerOf(items[place])))
              .map(item -> Arrays.binarySearch(items, item))
              .filter(inside -> inside >= 0)
              .toArray();
    }
    return Graph.of(graph.name(), items.length, itemsOf);
  }
}
