package org.maxmin.heuristic;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.util.List;
import org.maxmin.game.Order;
import org.maxmin.graph.BadInputException;
import org.maxmin.graph.Graph;
import org.maxmin.io.Format;
import org.maxmin.io.GraphWriter;

/** The JSON lines that pass between maxmin and a heuristic in another process. */
final class Protocol {
  static final ObjectMapper JSON =
      new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

  private static final int LONGEST_QUOTE = 80;

  private Protocol() {}

  /** The graph in the JSON format, with the seed and the time allowed as two more fields. */
  static String question(Graph graph, long seed, Duration patience) {
    String object = GraphWriter.text(graph, Format.JSON).strip();
    return object.substring(0, object.length() - 1)
        + (",\"seed\":" + seed + ",\"seconds\":" + patience.toMillis() / 1e3 + "}");
  }

  static String answer(Graph graph, Proposal proposal) {
    ObjectNode answer = JSON.createObjectNode();
    proposal.order().labels(graph).forEach(answer.putArray("order")::add);
    proposal.guarantee().ifPresent(items -> answer.put("guarantee", items));
    return answer.toString();
  }

  static String error(String reason) {
    return JSON.createObjectNode().put("error", reason).toString();
  }

  static JsonNode object(String line) {
    String reason = "wrote a line that is no JSON object: " + quote(line);
    try {
      JsonNode node = JSON.readTree(line);
      if (node.isObject()) {
        return node;
      }
    } catch (JsonProcessingException notJson) {
      throw new HeuristicFailedException(reason);
    }
    throw new HeuristicFailedException(reason);
  }

  static void requireNoError(JsonNode answer) {
    if (answer.hasNonNull("error")) {
      JsonNode error = answer.get("error");
      throw new HeuristicFailedException(error.isTextual() ? error.asText() : error.toString());
    }
  }

  static Proposal proposal(Graph graph, JsonNode answer) {
    requireNoError(answer);
    if (!answer.path("order").isArray()) {
      throw new HeuristicFailedException("its answer has no list \"order\": " + quote(answer));
    }
    Order order;
    try {
      order = Order.parse(graph, texts(answer.get("order")));
    } catch (BadInputException noPermutation) {
      throw new HeuristicFailedException("returned no permutation: " + noPermutation.getMessage());
    }
    if (!answer.hasNonNull("guarantee")) {
      return Proposal.of(order);
    }
    JsonNode guarantee = answer.get("guarantee");
    if (!guarantee.canConvertToExactIntegral()
        || !guarantee.canConvertToInt()
        || guarantee.intValue() < 0) {
      throw new HeuristicFailedException("its guarantee is no count of items: " + quote(guarantee));
    }
    return Proposal.of(order, guarantee.intValue());
  }

  static List<String> texts(JsonNode list) {
    return list.valueStream().map(n -> n.isValueNode() ? n.asText() : n.toString()).toList();
  }

  private static String quote(Object value) {
    String text = value.toString();
    return text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
  }
}
