package mdspm.report.study;

import mdspm.text.Spelling;

/**
 * What an instance is called.
 *
 * @param name in the words of the tables, such as "pde case 1 n=1024"; no two instances share it
 * @param title fit to print, such as "PDE case 1, n = 1,024"
 * @param label the title without the size
 * @param family is shared by the instances that differ only in size
 * @param group is shared by those that differ only in swept numbers
 */
public record ProblemNames(
    String name, String title, String label, String family, String group, long n) {
  boolean matches(String text) {
    return Spelling.isPartOf(text, name) || Spelling.isPartOf(text, title);
  }
}
