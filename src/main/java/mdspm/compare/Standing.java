package mdspm.compare;

import mdspm.text.Text;

/** How a run fares against its own contender's other settings, from the same guess. */
public enum Standing {
  /** It beats all the others, or is solved and has no other. */
  BEST,
  /** One of the others beats it. */
  BEHIND,
  /** It is solved, and neither best nor behind. */
  TIE,
  /** It is not solved, and is not known to be beaten. */
  UNKNOWN;

  private final String word = Text.lower(name());

  @Override
  public String toString() {
    return word;
  }
}
