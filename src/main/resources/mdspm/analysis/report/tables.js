// The parts of the report that are text and tables.

const isSolved = outcome => outcome.status === "converged" && !outcome.suspect;

function showHeading() {
  document.title = `${data.title}: mD-SPM sweep`;
  const runs = sum(outcomes, outcome => outcome.runs);
  const solved = sum(outcomes.filter(isSolved), outcome => outcome.runs);
  const stops = distinct(problems, ({stop}) => `${stop.criterion} < ${stop.tolerance.toExponential().replace("e+0", "")}`);
  main.append(
    element("h1", "", data.title),
    element("p", "note", `${count(runs, "run")}, ${whole(solved)} of them solved (converged and not suspect).`
      + (stops.length ? ` Stop when ${stops.slice(0, 5).join(", or ")}.` : "")),
    ...data.partial.map(state => element("p", "alert", `These results are partial: ${state}.`)));
  if (distinct(outcomes, outcome => outcome.cpuModel).length > 1) {
    main.append(element("p", "alert", "The runs were timed on several CPU models. Speed-ups in time pair runs on one model only; the other times mix them."));
  }
}

function costCell(entry, measure, least, namesSetting) {
  if (!entry) return "";
  const value = entry[measure];
  const node = entry.solved === 0 || value === null
    ? element("td", "number failed", entry.failure ?? "no time")
    : element("td", value === least ? "number best" : "number", measure === "time" ? seconds(value) : value < 1 ? digits(value) : whole(value));
  if (entry.solved > 0 && entry.solved < entry.runs) node.append(element("span", "failed", ` ${entry.solved}/${entry.runs}`));
  if (measure === "iterations" && entry.printed !== null) node.append(element("span", "printed", ` [${entry.printed}]`));
  if (entry.solved > 0 && (namesSetting || entry.label !== entry.setting.label)) {
    const shared = namesSetting ? [entry.setting.contender.label] : entry.setting.label.split(", ");
    node.append(element("small", "", entry.label.split(", ").filter(part => !shared.includes(part)).join("\n")));
  }
  return node;
}

function showTable() {
  if (entries.length === 0) return;
  const hasPrinted = entries.some(entry => entry.printed !== null);
  new Panel("table", "Costs",
    (entries.some(entry => entry.runs > 1) ? "The median over the solved guesses; a fraction says how many those are. " : "")
    + "The least in each line is bold; in time that alone is no verdict."
    + (hasPrinted ? " In brackets are the iterations that the paper prints, for its ramp guess." : ""),
    panel => {
      const measure = panel.chooseAmong("Cost", Object.keys(MEASURES), hasPrinted ? 2 : 0);
      const isAll = panel.choosesAll();
      const shown = entries.filter(entry => isAll || entry.bestIn.includes(measure));
      const columnOf = entry => isAll ? entry.setting : entry.setting.contender;
      const columns = distinct(panel.subjectFirst(shown, entry => entry.setting), columnOf);
      const lines = [...groupBy(shown, entry => entry.problem)].map(([problem, own]) => {
        const least = Math.min(...own.filter(entry => entry.solved).map(entry => entry[measure] ?? Infinity));
        const byColumn = new Map(own.map(entry => [columnOf(entry), entry]));
        return [problem.title.replaceAll(" = ", "\u00a0=\u00a0"), ...columns.map(column => costCell(byColumn.get(column), measure, least, !isAll))];
      });
      panel.body.replaceChildren(table(["problem", ...columns.map(({label}) => "#" + label.replaceAll(", ", "\n").replace(/^(\S+) /, "$1\n"))], lines));
    });
}

function showFailures() {
  const unsolved = outcomes.filter(outcome => !isSolved(outcome));
  const parent = section("failures", "Runs that failed, were skipped or are suspect",
    unsolved.length ? "A suspect run passed its criterion while its error was still large. None of these wins a comparison." : "There are none.");
  const reasons = groupBy(unsolved, outcome => outcome.status + outcome.message.replace(/-?\d[-+.,eE\d]*/g, "#"));
  if (unsolved.length) {
    parent.append(table(["status", "reason", "#runs", "for example"], [...reasons.values()].map(group => [
      group[0].suspect ? "suspect" : group[0].status,
      group[0].message + (group.some(outcome => outcome.messageVaries || outcome.message !== group[0].message) ? " (the numbers vary)" : ""),
      element("td", "number", whole(sum(group, outcome => outcome.runs))),
      group[0].example.label,
    ])));
  }
  const warned = groupBy(outcomes.filter(outcome => outcome.warnings), outcome => outcome.warnings);
  if (warned.size) {
    parent.append(element("h3", "", "Warnings"), table(["warning", "#runs", "for example"], [...warned].map(([text, group]) =>
      [text, element("td", "number", whole(sum(group, outcome => outcome.runs))), group[0].example.label])));
  }
}

function showProvenance() {
  const parent = section("provenance", "Job, versions and hardware");
  const machines = groupBy(outcomes, outcome => outcome.cpuModel + outcome.appVersion);
  parent.append(table(["CPU", "mdspm-sweep", "#runs", "#CPU time"], [...machines.values()].map(group => [
    group[0].cpuModel, group[0].appVersion,
    element("td", "number", whole(sum(group, outcome => outcome.runs))),
    element("td", "number", seconds(sum(group, outcome => outcome.cpuSeconds ?? 0))),
  ])));
  data.submissions.forEach(({time: stamp, fileName: name, job, environment}, k) => {
    const time = stamp.replace(/^(\d{4})(\d\d)(\d\d)T(\d\d)(\d\d).*/, "$1-$2-$3 $4:$5 UTC");
    parent.append(Object.assign(details(`${name}, submitted ${time}`, element("pre", "", job), element("pre", "", environment)), {open: k === 0}));
  });
  parent.append(element("p", "note", "The charts are drawn by Apache ECharts, under the Apache License 2.0."));
}

function showSampling() {
  const notes = [...data.sampling, ...data.unlistedOutcomes ? [`The counts of runs lack the ${whole(data.unlistedOutcomes)} rarest outcomes.`] : []];
  if (notes.length) section("sampling", "What is sampled").append(...notes.map(text => element("p", "note", text)));
}
