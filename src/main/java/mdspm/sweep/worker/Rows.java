package mdspm.sweep.worker;

import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import mdspm.Ids;
import mdspm.job.Methods;
import mdspm.job.PlannedRun;
import mdspm.job.RunIds;
import mdspm.job.Stops;
import mdspm.job.source.Description;
import mdspm.job.source.FileRef;
import mdspm.job.source.PlannedProblem;
import mdspm.matrix.Storage;
import mdspm.matrix.StorageKind;
import mdspm.model.Family;
import mdspm.model.Json;
import mdspm.model.Setting;
import mdspm.solver.History;
import mdspm.solver.Norms;
import mdspm.solver.Snapshot;
import mdspm.solver.Status;
import mdspm.solver.tuning.Search;
import mdspm.solver.tuning.Trial;
import mdspm.store.Machine;
import mdspm.store.schema.Table;
import mdspm.sweep.timing.Timing;
import mdspm.text.Secrets;
import mdspm.text.Text;
import org.jspecify.annotations.Nullable;

/** The rows that one run adds to {@code runs} and {@code history}. */
public final class Rows {

  public final @Nullable Object[] run = new Object[Table.RUNS.columns().size()];
  public final List<@Nullable Object[]> history = new ArrayList<>();

  private Rows() {}

  public Rows(String jobName, RunIds ids, int index, PlannedRun planned, Outcome outcome) {
    String runId = Ids.hex(ids.run(index));
    set("run_id", runId);
    set("job_name", jobName);
    set("problem_id", Ids.hex(ids.problem(index)));
    set("guess_id", Ids.hex(ids.guess(index)));
    set("stop_id", Ids.hex(ids.stop(index)));
    describe(planned.problem());
    set("setting", planned.setting().label());
    set("setting_json", planned.setting().toJson());
    describe(Methods.after(outcome.search(), planned.setting()));
    describeSearch(planned.setting().searched(), outcome.search());
    describeGuessAndStop(planned);
    set("status", Text.lower(outcome.status().name()));
    set("message", outcome.message().isEmpty() ? null : Secrets.strip(outcome.message()));
    set("suspect", outcome.status() == Status.SUSPECT);
    set("guess_passes", outcome.guessPasses());
    set("awaits_timing", outcome.awaitsTiming());

    set("host", Machine.HOST);
    set("cpu_model", Machine.CPU_MODEL);
    set("app_version", Machine.APP_VERSION);
    set("timed_by", Machine.APP_VERSION);
    Instant now = Instant.now();
    set("finished_at", now);
    set("timed_at", now);
    if (outcome.built() != null) {
      describe(outcome.built());
      List<String> warnings = outcome.built().system() == null ? List.of() : outcome.warnings();
      set("warnings", warnings.isEmpty() ? null : String.join("; ", warnings));
    }
    if (outcome.trace() != null) {
      describe(runId, outcome.trace());
    }
    if (outcome.timing() != null) {
      describe(outcome.timing());
    }
  }

  /** Makes this a row that only brings new times for the stored run with this many iterations. */
  public void markRetimed(double exactIterations) {
    set("status", Table.RETIMED);
    set("exact_iterations", exactIterations);
  }

  /**
   * Returns a row that only brings the spectrum of a run's problem, which was estimated within a
   * limit.
   */
  public static Rows ofSpectrum(RunIds ids, int index, SpectrumOutcome outcome, double limit) {
    Rows rows = new Rows();
    rows.set("run_id", Ids.hex(ids.run(index)));
    rows.set("problem_id", Ids.hex(ids.problem(index)));
    rows.set("status", Table.SPECTRUM);
    rows.set("lambda_min", outcome.spectrum().least());
    rows.set("lambda_max", outcome.spectrum().largest());
    rows.set("spectrum_seconds", outcome.seconds());
    rows.set(
        "spectrum_limit_seconds", outcome.spectrum().isCutShort() ? Double.valueOf(limit) : null);
    return rows;
  }

  private void set(String column, @Nullable Object value) {
    run[Table.RUNS.place(column)] = value;
  }

  private void describe(PlannedProblem problem) {
    set("problem", problem.label());
    Description description = problem.source().description();
    set("problem_type", description.type());
    Family family = problem.family();
    set("family", family.label());
    set("ensemble", family.ensemble());
    set("family_json", family.toJson());
    set("n", (long) problem.source().shape().order());
    problem.columns().forEach(this::set);
    Map<String, ?> parameters = description.parameters();
    set("parameters", parameters.isEmpty() ? null : Json.write(Json.shortest(parameters)));
  }

  private void describe(Setting setting) {
    set("contender", setting.contender());
    set("method_name", setting.origin() == Setting.Origin.JOB ? setting.title() : null);
    set("method", setting.method());
    // A plug-in's key of such a name may be of any type.
    set("selection", as(String.class, setting.column("selection")));
    set("m", asInteger(setting.column("m")));
    set("ij_gap", asInteger(setting.column(Setting.GAP)));
    set("omega", as(Double.class, setting.column(Setting.OMEGA)));
    set("method_seed", as(Long.class, setting.column(Setting.SEED)));
    set("preconditioner", setting.isPlugIn() ? null : setting.column(Setting.PRECONDITIONER));
    set("method_version", setting.version());
    if (setting.version() != null || !setting.ownKeys().isEmpty()) {
      set("method_parameters", Json.write(Json.shortest(setting.ownKeys())));
    }
  }

  private static <T> @Nullable T as(Class<T> type, @Nullable Object value) {
    return type.isInstance(value) ? type.cast(value) : null;
  }

  private static @Nullable Integer asInteger(@Nullable Object value) {
    return value instanceof Long whole && whole == whole.intValue()
        ? Integer.valueOf(whole.intValue())
        : null;
  }

  private static Map<String, Object> fieldsOf(Trial trial, List<String> keys) {
    boolean isEstimated =
        !trial.isSolved() && trial.outlook() > trial.updates() && trial.outlook() < Long.MAX_VALUE;
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put("value", trial.value());
    fields.put("updates", trial.spent());
    fields.put("solved", trial.isSolved());
    fields.put("needed", trial.isSolved() ? Long.valueOf(trial.updates()) : null);
    fields.put("outlook", isEstimated ? Long.valueOf(Math.round(trial.outlook())) : null);
    fields.put("key", keys.get(trial.place()));
    if (keys.size() > 1) {
      fields.put("other_value", trial.values().get(1 - trial.place()));
    }
    return Json.shortest(fields);
  }

  /** A run that ended before its first step has searched for none of its keys. */
  private void describeSearch(List<String> keys, Optional<Search> done) {
    set("searched", keys.isEmpty() ? null : String.join(" ", keys));
    if (done.isEmpty()) {
      return;
    }
    Search search = done.get();
    if (keys.contains(Setting.OMEGA)) {
      // A plain method has no omega, but a search may find 1.
      set("omega", search.values().get(keys.size() - 1));
    }
    set(
        "search",
        Json.write(search.trials().stream().map(trial -> fieldsOf(trial, keys)).toList()));
    set("search_value", search.values().get(0));
    set("search_seconds", search.seconds());
    set("search_cut_short", search.isCutShort());
  }

  private void describeGuessAndStop(PlannedRun planned) {
    FileRef file = planned.guess().file();
    set("guess", planned.guess().type());
    set("guess_param", planned.guess().parameter());
    set("guess_file", file == null ? null : file.fileName());
    set("criterion", Text.lower(planned.stop().criterion().name()));
    set("stop_check", Text.lower(planned.stop().check().name()));
    set("tolerance", planned.stop().tolerance());
    set("max_iterations", planned.stop().maxIterations());
    set("timeout_seconds", Stops.seconds(planned.stop().timeout()));
    set("cpu_limit_seconds", Stops.seconds(planned.stop().cpuLimit()));
  }

  private void describe(BuiltProblem built) {
    set("setup_seconds", built.setupSeconds());
    if (built.system() != null && built.system().solution().isEmpty()) {
      // Whether a plug-in has a load of its own shows only now.
      set("solution", null);
    }
    Storage matrix = built.matrix();
    if (matrix != null) {
      set("nnz", matrix.nonZeros());
      set("is_symmetric", matrix.isSymmetric());
      set("storage", Text.lower(StorageKind.of(matrix).name()));
    }
  }

  private void describe(Timing timing) {
    set("cpu_seconds", timing.cpuSeconds());
    set("method_seconds", timing.methodSeconds());
    set("timings", timing.count());
    set("timing_margin", timing.margin());
    set("timing_group", timing.group());
    set("probe_seconds", timing.probeSeconds());
  }

  private void describe(String runId, Outcome.Trace trace) {
    Snapshot end = trace.end();

    set("iterations", end.iteration());
    set("exact_iterations", end.exactIterations());
    set("updates", end.updates());
    set("step_inf", end.norms().step());
    set("relative_residual", end.norms().relativeResidual());
    set("error_inf", end.norms().error());
    set("error_a_norm", end.norms().errorANorm());
    for (History.Row timed : trace.history()) {
      Snapshot row = timed.state();
      Norms norms = row.norms();
      history.add(
          new Object[] {
            runId,
            row.iteration(),
            row.updates(),
            row.cpuSeconds(),
            norms.step(),
            norms.relativeResidual(),
            norms.error(),
            norms.errorANorm(),
            row.exactIterations(),
            timed.methodSeconds()
          });
    }
  }
}
