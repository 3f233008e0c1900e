package org.maxmin.picture.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.maxmin.cli.Run;
import org.maxmin.game.Arrivals;
import org.maxmin.game.Order;
import org.maxmin.game.Play;
import org.maxmin.graph.Families;
import org.maxmin.graph.Graph;
import org.maxmin.testing.Programs;

/** Opens the page once in headless Chromium, where visitor.js works its controls. */
class GamePageTest {
  private static final String WIDE = "W".repeat(40);
  private static final String START = "Nobody has arrived yet. [0 taken, 0 crossed]";
  private static final String FIRST =
      "Turn 1 of 3: </script><b> takes a\"b. 1 of 3 items sold so far. [1 taken, 0 crossed]";
  private static final String SECOND =
      "Turn 2 of 3: =1+1 takes <img alt=x>. 2 of 3 items sold so far. [2 taken, 0 crossed]";
  private static final String THIRD =
      "Turn 3 of 3: " + WIDE + " takes nothing. 2 of 3 items sold so far. [2 taken, 1 crossed]";
  private static final String END = "Everyone has arrived: 2 of 3 items sold. [2 taken, 1 crossed]";

  private static JsonNode seen;

  @BeforeAll
  static void visitThePage(@TempDir Path folder) throws IOException {
    String browser = Programs.require("chromium", "chromium-browser", "google-chrome");
    Graph graph =
        Families.cycle(3)
            .withName("</title><b>{{figure}}")
            .withLabels(
                List.of("</script><b>", WIDE, "=1+1"),
                List.of("50%_x $1 é", "a\"b", "<img alt=x>"));
    Play play = Play.greedy(graph, Order.of(1, 2, 0), Arrivals.of(0, 2, 1));
    var page = new StringWriter();
    GamePage.write(play, List.of("ρ = 2/3", "<b>&amp;"), page);
    try (InputStream visitor = GamePageTest.class.getResourceAsStream("visitor.js")) {
      page.write("<script>" + new String(visitor.readAllBytes(), UTF_8) + "</script>");
    }
    Path file = Files.writeString(folder.resolve("game.html"), page.toString());
    Run run =
        Programs.run(
            browser,
            List.of("--headless", "--disable-gpu", "--disable-quic", "--no-first-run"),
            List.of("--disable-background-networking", "--disable-component-update"),
            List.of("--disable-sync", "--user-data-dir=" + folder.resolve("profile")),
            // Chromium will not start as root with its sandbox on.
            System.getProperty("user.name").equals("root") ? List.of("--no-sandbox") : List.of(),
            List.of("--virtual-time-budget=20000", "--dump-dom", file.toUri()));
    String[] parts = run.out().split("SEEN", -1);
    assertThat(parts).as(run.err()).hasSize(3);
    seen = new ObjectMapper().readTree(URLDecoder.decode(parts[1], UTF_8));
  }

  @Test
  void thePageOpensOnTheOutcomeAndTheButtonsStepThroughTheArrivals() {
    assertThat(after("opened", "first", "next", "last", "back"))
        .containsExactly(END, START, FIRST, END, THIRD);
  }

  @Test
  void theKeysStepTooAndStopAtTheStart() {
    assertThat(after("Home", "ArrowLeft", "ArrowRight", "End"))
        .containsExactly(START, START, FIRST, END);
  }

  @Test
  void theSliderARowABuyerAndALinkEachJumpToATurn() {
    assertThat(after("slider", "row", "buyer", "link"))
        .containsExactly(SECOND, FIRST, SECOND, FIRST);
  }

  @Test
  void playStartsAfreshPausesAndRunsToTheEnd() {
    assertThat(after("paused", "played")).containsExactly(FIRST, END);
  }

  @Test
  void hostileLabelsStayTextAndNothingElseIsLoaded() {
    assertThat(seen.get("texts"))
        .map(JsonNode::asText)
        .startsWith("</title><b>{{figure}}", "ρ = 2/3", "<b>&amp;")
        .containsSequence("a\"b", "<img alt=x>", "50%_x $1 é", "</script><b>")
        .endsWith("=1+1", WIDE, "a\"b", "<img alt=x>");
    assertThat(after("scripts", "foreign")).containsExactly("2", "0");
  }

  @Test
  void wideLabelsFitInsideTheFigure() {
    assertThat(after("clipped")).containsExactly("0");
  }

  private static List<String> after(String... actions) {
    return List.of(actions).stream().map(action -> seen.get(action).asText()).toList();
  }
}
