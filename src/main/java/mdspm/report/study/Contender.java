package mdspm.report.study;

/**
 * A method that is compared with others, or some of the settings of one.
 *
 * @param name as in the tables and the options
 * @param label fit to print
 * @param stem what its files and columns are named after, which outlasts a plug-in's versions
 * @param index its place in tables and legends
 * @param whole the contender that it is a part of, or else its own name
 */
public record Contender(
    String name, String label, String stem, String colour, int index, String whole) {

  public boolean isPart() {
    return !whole.equals(name);
  }
}
