package mdspm.sweep.timing;

import java.io.Serializable;
import java.util.List;
import mdspm.job.Repeats;

/**
 * Asks for a stored run to be timed over the very same steps.
 *
 * @param index the run's place in its job
 * @param found the value of each key that is {@code best}
 * @param wasCutOff whether a clock ended the run, so that only a replay can stop at the same step
 */
public record TimingOrder(
    int index, double exactIterations, List<Double> found, boolean wasCutOff, Repeats repeats)
    implements Serializable {}
