package mdspm.store.fs;

import java.util.Objects;

/** Expands ~/ where the shell does not: in a job file, and in --out=~/results. */
public final class HomeFolder {
  private HomeFolder() {}

  static boolean starts(String path) {
    return path.equals("~") || path.startsWith("~/");
  }

  public static String expand(String path) {
    String home =
        Objects.requireNonNullElse(System.getenv("HOME"), System.getProperty("user.home"));
    return starts(path) ? home + path.substring(1) : path;
  }
}
