import java.util.List;
import mdspm.plugin.Key;
import mdspm.plugin.MethodType;
import mdspm.plugin.Parameters;
import mdspm.plugin.Steps;
import mdspm.plugin.Workspace;

/** Passes over the indices in order, and relaxes those whose residual is still large. */
public final class Threshold implements MethodType {
  @Override
  public String name() {
    return "threshold";
  }

  @Override
  public List<Key> keys() {
    return List.of(
        Key.real("theta", 0, 1).orElse(0.1), Key.positive("omega").orElse(1).searchable(0, 2));
  }

  @Override
  public Steps start(Parameters parameters, Workspace work) {
    double theta = parameters.real("theta");
    double[] bar = new double[1];
    return work.select(
        1,
        parameters.real("omega"),
        (i, r, indices) -> {
          if (i == 0) {
            r.largest(indices);
            bar[0] = theta * Math.abs(r.get(indices[0]));
          }
          indices[0] = i;
          return Math.abs(r.get(i)) >= bar[0] ? 1 : 0;
        });
  }
}
