package org.maxmin.internal.text;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A label such as {@code v3}, {@code x_3} or {@code v_{12}}, which is set with a subscript. */
public record NumberedLabel(char letter, String number) {
  private static final Pattern FORM =
      Pattern.compile("(?:[uv]|[A-Za-z]_)([0-9]{1,9})|[A-Za-z]_\\{([0-9]{1,9})}");

  public static Optional<NumberedLabel> of(String label) {
    Matcher form = FORM.matcher(label);
    return form.matches()
        ? Optional.of(new NumberedLabel(label.charAt(0), form.group(form.group(1) == null ? 2 : 1)))
        : Optional.empty();
  }
}
