package org.maxmin.report;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.maxmin.game.Play;

/**
 * Forwards to the code that prints this.
 *
 * @deprecated run the command, with {@code --json} where a program reads it
 */
@Deprecated
public final class GameFigure {
  private GameFigure() {}

  public static void write(Play play, List<String> caption, Writer out) throws IOException {
    org.maxmin.picture.internal.GameFigure.write(play, caption, out);
  }
}
