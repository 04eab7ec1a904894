package mdspm.store.fs;

import java.util.regex.Pattern;

/** The files that desktops, git and file servers leave in any folder. */
public final class HousekeepingFiles {
  private static final Pattern NAMES =
      Pattern.compile(
          String.join(
              "|",
              "\\._.*|\\.DS_Store|\\.localized|\\.Spotlight-V100|\\.fseventsd|\\.Trash.*|Icon\\r",
              "(eh)?thumbs\\.db|desktop\\.ini|\\$RECYCLE\\.BIN|System Volume Information",
              "\\.directory|lost\\+found|\\.nfs[0-9a-f]+|@eaDir|\\.ipynb_checkpoints",
              "\\.(git)?keep|\\.gitignore|\\.gitattributes",
              "\\..*\\.crc|.*_\\$folder\\$"),
          Pattern.CASE_INSENSITIVE);

  private HousekeepingFiles() {}

  public static boolean includes(String name) {
    return NAMES.matcher(name).matches();
  }
}
