package org.maxmin.internal.command;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.SatParameters;
import com.google.protobuf.TextFormat;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.maxmin.cli.Run;
import org.maxmin.game.Limits;
import org.maxmin.internal.cpsat.CpSat;
import org.maxmin.testing.Programs;

class ModelExportTest {
  private static final String FANO = "instances/fano.mtx";

  @TempDir Path folder;

  @Test
  void cadicalRefutesTheCnfOfADisconnectedGraph() {
    Path file = folder.resolve("bound.cnf");
    Run run = Run.of("convert", "instances/fano-times-4.mtx", "--to", "cnf", "-o", file);
    assertThat(run.exit()).isZero();
    assertThat(file).content().contains("no order guarantees more than 20 items");
    assertThat(Programs.run(Programs.require("cadical"), "-q", file).out())
        .contains("s UNSATISFIABLE");
  }

  @Test
  void aCnfThatProvesNothingSaysSo() {
    Run run = Run.withInput("ann: tea cake\nbob: tea\n", "convert", "-", "--to", "cnf");
    assertThat(run.exit()).isZero();
    assertThat(run.err()).contains("size of a maximum matching");
    assertThat(run.out()).contains("bare contradiction", "c u1 is labelled ann");
  }

  @Test
  void aStoppedCnfClaimsOnlyTheBoundReached() {
    Run run = Run.of("convert", FANO, "--to", "cnf", "--time-limit", 0);
    assertThat(run.exit()).isEqualTo(Exit.STOPPED);
    assertThat(run.out()).contains("no order guarantees more than 7 items");
  }

  @ParameterizedTest
  @CsvSource({"2,SAT", "3,UNSAT"})
  void depqbfDecidesTheGame(int loss, String answer) {
    Path file = folder.resolve("game.qdimacs");
    assertThat(Run.of("convert", FANO, "--to", "qdimacs", "--loss", loss, "-o", file).exit())
        .isZero();
    assertThat(Programs.run(Programs.require("depqbf"), file).out().strip()).isEqualTo(answer);
  }

  @ParameterizedTest
  @CsvSource({"'cake,tea',2", "'tea,cake',1"})
  void theCpSatModelHasTheWorstCaseAsItsMinimum(String order, int sold) throws IOException {
    Run run =
        Run.withInput(
            "ann: tea cake\nbob: tea\n", "convert", "-", "--to", "cpsat", "--order", order);
    CpModelProto model = TextFormat.parse(run.out(), CpModelProto.class);
    assertThat(run.out()).contains("matched(ann, cake)");
    assertThat(
            CpSat.solve(model, SatParameters.getDefaultInstance(), Limits.none())
                .getObjectiveValue())
        .isEqualTo(sold);
  }

  @ParameterizedTest
  @CsvSource({"cnf,--seed=0", "qdimacs,--loss=1", "cpsat,'--order=v1,v2,v3'"})
  void writesTheStoredSampleOfEachFormat(String format, String flag) throws IOException {
    Path sample = Path.of("src/test/resources/org/maxmin/cli/hexagon." + format);
    assertThat(Run.of("convert", "instances/hexagon.mtx", "--to", format, flag).out())
        .isEqualToNormalizingNewlines(Files.readString(sample));
  }

  @ParameterizedTest
  @CsvSource({
    "qdimacs,needs --loss K",
    "qdimacs --loss 8,the loss must be from 0 to 7",
    "cnf --loss 2,--loss is only for --to qdimacs",
    "graph6 --time-limit 1,--time-limit is only for --to cnf",
    "cpsat --order v1,is missing"
  })
  void refusesFlagsThatDoNotFitTheFormat(String flags, String message) {
    List<String> start = List.of("convert", FANO, "--to");
    Run run = Run.of(Stream.concat(start.stream(), Stream.of(flags.split(" "))).toArray());
    assertThat(run.exit()).isEqualTo(Exit.BAD_INPUT);
    assertThat(run.err()).contains(message);
    assertThat(run.out()).isEmpty();
  }
}
