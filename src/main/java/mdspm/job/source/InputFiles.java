package mdspm.job.source;

import java.util.List;
import mdspm.BadInputException;
import mdspm.InputFile;
import mdspm.matrix.io.FileNames;

/** The files that a job names. */
public interface InputFiles {
  /**
   * Returns the locations of the files that a path or a glob matches, in order of name. A relative
   * path starts at the job file's folder.
   *
   * @throws BadInputException if there is none
   */
  List<String> find(String pattern);

  /**
   * As {@link #find}, but from the folder of the file at {@code location}, and none is no fault.
   */
  default List<String> findBeside(String location, String pattern) {
    try {
      return find(FileNames.folder(location) + pattern);
    } catch (BadInputException none) {
      return List.of();
    }
  }

  InputFile open(String location);
}
