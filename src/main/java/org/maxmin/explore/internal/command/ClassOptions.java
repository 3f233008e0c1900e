package org.maxmin.explore.internal.command;

import java.util.Stack;
import org.maxmin.explore.GraphClass;
import picocli.CommandLine.IParameterConsumer;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** The flags that name a class of graphs. */
public final class ClassOptions {
  @Option(names = "--connected", description = "Only connected graphs.")
  private boolean connected;

  @Option(
      names = "--elementary",
      description = "Only connected graphs with every edge in a perfect matching.")
  private boolean elementary;

  @Option(names = "--hamiltonian", description = "Only graphs with a cycle through all vertices.")
  private boolean hamiltonian;

  @Option(
      names = "--regular",
      arity = "0..1",
      paramLabel = "D",
      parameterConsumer = Degree.class,
      description = "Only graphs whose vertices all have degree D; in a census, D may be left out.")
  private int degree = GraphClass.ANY_DEGREES;

  public GraphClass chosen() {
    return new GraphClass(connected, elementary, hamiltonian, degree);
  }

  /** Takes the next word only if it is a number, so that a file may follow the bare flag. */
  static final class Degree implements IParameterConsumer {
    @Override
    public void consumeParameters(Stack<String> words, ArgSpec option, CommandSpec command) {
      if (words.isEmpty() || !words.peek().matches("-?\\d+")) {
        option.setValue(GraphClass.EQUAL_DEGREES);
      } else if (words.peek().matches("[1-9]\\d{0,8}")) {
        option.setValue(Integer.parseInt(words.pop()));
      } else {
        throw new ParameterException(
            command.commandLine(), "--regular needs a degree of at least 1, not " + words.peek());
      }
    }
  }
}
