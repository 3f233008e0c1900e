package org.maxmin.cli;

/** The exit codes. Scripts depend on them. */
final class Exit {
  static final int DONE = 0;
  static final int CHECK_FAILED = 1;
  static final int BAD_INPUT = 2;
  static final int STOPPED = 3;
  static final int INTERNAL_ERROR = 70;

  private Exit() {}
}
