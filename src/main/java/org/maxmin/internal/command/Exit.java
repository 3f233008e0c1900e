package org.maxmin.internal.command;

/** The exit codes. Scripts depend on them. */
public final class Exit {
  public static final int DONE = 0;
  public static final int CHECK_FAILED = 1;
  public static final int BAD_INPUT = 2;
  public static final int STOPPED = 3;
  public static final int INTERNAL_ERROR = 70;

  public static final String OUT_OF_MEMORY =
      "maxmin: out of memory; allow more, as in JAVA_OPTS=-Xmx8g";

  private Exit() {}
}
