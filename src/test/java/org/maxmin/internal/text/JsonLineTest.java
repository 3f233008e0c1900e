package org.maxmin.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.maxmin.game.Fraction;
import org.maxmin.graph.Families;

class JsonLineTest {
  @Test
  void aLineOpensWithItsVersionAndTheGraph() {
    assertThat(JsonLine.about(Families.complete(2, 3)))
        .hasToString(
            "{\"format\":1,\"graph\":{\"name\":\"complete-2x3\",\"buyers\":2,\"items\":3,"
                + "\"edges\":6,\"maxMatching\":2}}");
  }

  @Test
  void valuesKeepTheirTypesAndFieldsTheirOrder() {
    JsonLine line =
        new JsonLine()
            .put("z", null)
            .put("list", List.of(1L << 40, 0.5, true, new JsonLine()))
            .put("rho", new Fraction(4, 6));
    assertThat(line)
        .hasToString("{\"z\":null,\"list\":[1099511627776,0.5,true,{}],\"rho\":\"2/3\"}");
  }

  @Test
  void anyLabelReadsBackFromOneLine() throws IOException {
    String label = "a\"b\\\n\t\033</script>é😀";
    String line = new JsonLine().put("label", label).toString();
    assertThat(line).hasLineCount(1);
    assertThat(new ObjectMapper().readTree(line).get("label").asText()).isEqualTo(label);
  }
}
