package mdspm.store.fs;

import java.util.Objects;

/** The ~/ of a shell, which expands it neither in a job file nor in --matrix=~/A.mtx. */
public final class Home {
  private Home() {}

  static boolean starts(String path) {
    return path.startsWith("~/");
  }

  public static String expand(String path) {
    String home =
        Objects.requireNonNullElse(System.getenv("HOME"), System.getProperty("user.home"));
    return starts(path) ? home + path.substring(1) : path;
  }
}
