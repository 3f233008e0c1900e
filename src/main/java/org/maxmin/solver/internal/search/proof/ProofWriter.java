package org.maxmin.solver.internal.search.proof;

import java.io.IOException;
import java.io.Writer;
import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleConsumer;

/** Writes the steps that the conclusion rests on as certificate lines, and drops all others. */
public final class ProofWriter {
  private final Trimmed steps;
  private final boolean spellsOut;
  private final Line line;

  /** The certificate's number for each logged automorphism that it lists. */
  private final Map<Integer, Integer> listed = new HashMap<>();

  private ProofWriter(ProofLog log, Writer out) {
    steps = log.trimmed();
    spellsOut = log.spellsOut();
    line = new Line(out);
  }

  /** Writes format 1 if the log spells its steps out, and otherwise format 2. */
  public static void write(ProofLog log, Writer out, DoubleConsumer shareDone) throws IOException {
    ProofWriter writer = new ProofWriter(log, out);
    int conclusion = writer.steps.forEach(writer::write, shareDone);
    writer.line.start("conclude").number(' ', conclusion).end();
  }

  private void write(Step step) throws IOException {
    if (step.reason == Reason.IMAGE) {
      for (int i = 1; i < step.count; i++) {
        step.numbers[i] = list(step.numbers[i]);
      }
      line.start("image").numbers(step.numbers, step.count);
    } else if (step.reason == Reason.SKIP && step.count > 0) {
      claim("skip", step).numbers(step.numbers, step.count);
    } else if (!spellsOut) {
      claim("lemma", step);
    } else if (step.reason == Reason.TARGETS) {
      claim("targets", step).set(' ', step.targets);
    } else {
      claim("cases", step).numbers(step.numbers, step.count);
    }
    line.end();
  }

  private int list(int automorphism) throws IOException {
    if (!listed.containsKey(automorphism)) {
      int[] images = steps.automorphism(automorphism);
      line.start("automorphism").numbers(images, images.length).end();
    }
    return listed.computeIfAbsent(automorphism, unlisted -> listed.size() + 1);
  }

  private Line claim(String rule, Step step) {
    line.start(rule).set(' ', step.lemma.items);
    for (int i = 0; i < step.lemma.size; i++) {
      line.set(i == 0 ? ' ' : ',', step.lemma.waiting[i]).number('/', step.lemma.need[i]);
    }
    return line;
  }
}
