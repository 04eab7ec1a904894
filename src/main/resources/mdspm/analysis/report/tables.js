// The parts of the report that are text and tables.

const isSolved = outcome => outcome.status === "converged" && !outcome.suspect;

function showHeading() {
  document.title = `${data.title}: mD-SPM sweep`;
  const runs = sum(data.outcomes, outcome => outcome.runs);
  const solved = sum(data.outcomes.filter(isSolved), outcome => outcome.runs);
  main.append(
    element("h1", "", `mD-SPM against the ij_gap baselines: ${data.title}`),
    element("p", "note", `${count(runs, "run")}, ${whole(solved)} of them solved (converged and not suspect).`
      + (data.stops.length ? ` Stop when ${data.stops.join(", or ")}.` : "")),
    ...data.partial.map(state => element("p", "alert", `These results are partial: ${state}.`)));
  if (distinct(data.outcomes, outcome => outcome.cpuModel).length > 1) {
    main.append(element("p", "alert", "The runs were timed on several CPU models. Speed-ups in time pair runs on one model only; the other times mix them."));
  }
}

function costCell(cell, measure, least) {
  if (!cell) return "";
  const value = cell[measure];
  const node = cell.solved === 0
    ? element("td", "number failed", cell.failure)
    : element("td", value === least ? "number best" : "number", measure === "time" ? seconds(value) : value < 1 ? digits(value) : whole(value));
  if (cell.solved > 0 && cell.solved < cell.runs) node.append(element("span", "failed", ` ${cell.solved}/${cell.runs}`));
  if (measure === "iterations" && cell.printed !== null) node.append(element("span", "printed", ` [${cell.printed}]`));
  return node;
}

function showPaperTable() {
  if (cells.length === 0) return;
  const parent = section("table", "Every problem and setting",
    (cells.some(cell => cell.runs > 1) ? "The median over the solved guesses; a fraction says how many those are. " : "")
    + "The least in each line is bold; in time that alone is no verdict."
    + (problems.length > 16 || settings.length > 10 ? ` The table scrolls: it has ${count(problems.length, "problem")} and ${count(settings.length, "setting")}.` : "")
    + (cells.some(cell => cell.printed !== null) ? " In brackets are the iterations that the paper prints, for its ramp guess." : ""));
  const holder = element("div");
  const {redraw} = controls(parent, [measureControl("Show")], measure => {
    const lines = [...groupBy(cells, cell => cell.problem)].map(([problem, own]) => {
      const least = Math.min(...own.filter(cell => cell.solved).map(cell => cell[measure]));
      const bySetting = new Map(own.map(cell => [cell.setting, cell]));
      return [problem.title, ...settings.map(setting => costCell(bySetting.get(setting), measure, least))];
    });
    holder.replaceChildren(table(["problem", ...settings.map(setting => "#" + setting.name.replace(" ", "\n"))], lines));
  });
  parent.append(holder);
  redraw();
}

function showFailures() {
  const unsolved = data.outcomes.filter(outcome => !isSolved(outcome));
  const parent = section("failures", "Runs that failed, were skipped or are suspect",
    unsolved.length ? "A suspect run passed its criterion while its error was still large. None of these wins a comparison." : "There are none.");
  const reasons = groupBy(unsolved, outcome => outcome.status + outcome.message.replace(/-?\d[-+.,eE\d]*/g, "#"));
  if (unsolved.length) {
    parent.append(table(["status", "reason", "#runs", "for example"], [...reasons.values()].map(group => [
      group[0].suspect ? "suspect" : group[0].status,
      group[0].message + (group.some(outcome => outcome.messageVaries || outcome.message !== group[0].message) ? " (the numbers vary)" : ""),
      element("td", "number", whole(sum(group, outcome => outcome.runs))),
      group[0].example,
    ])));
  }
  const warned = groupBy(data.outcomes.filter(outcome => outcome.warnings), outcome => outcome.warnings);
  if (warned.size) {
    parent.append(element("h3", "", "Warnings"), table(["warning", "#runs", "for example"], [...warned].map(([text, group]) =>
      [text, element("td", "number", whole(sum(group, outcome => outcome.runs))), group[0].example])));
  }
}

function showProvenance() {
  const parent = section("provenance", "Job, versions and hardware");
  const machines = groupBy(data.outcomes, outcome => outcome.cpuModel + outcome.appVersion);
  parent.append(table(["CPU", "mdspm-sweep", "#runs", "#CPU time"], [...machines.values()].map(group => [
    group[0].cpuModel, group[0].appVersion,
    element("td", "number", whole(sum(group, outcome => outcome.runs))),
    element("td", "number", seconds(sum(group, outcome => outcome.cpuSeconds ?? 0))),
  ])));
  data.submissions.forEach(({time: stamp, fileName: name, job, environment}, k) => {
    const time = stamp.replace(/^(\d{4})(\d\d)(\d\d)T(\d\d)(\d\d).*/, "$1-$2-$3 $4:$5 UTC");
    const details = element("details", "", element("summary", "", `${name}, submitted ${time}`), element("pre", "", job), element("pre", "", environment));
    details.open = k === 0;
    parent.append(details);
  });
  parent.append(element("p", "note", "The charts are drawn by Apache ECharts, under the Apache License 2.0."));
}

function showSampling() {
  if (data.sampling.length) {
    section("sampling", "What is sampled").append(...data.sampling.map(text => element("p", "note", text)));
  }
}
