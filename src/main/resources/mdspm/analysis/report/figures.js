// The charts. Each leaves itself out when the sweep has no data for it.

/** Styles lines that each have a contender, with the subject's first and boldest. */
function styled(panel, lines) {
  const sorted = panel.subjectFirst(lines, line => line.setting ?? {contender: line.contender, index: 0});
  return sorted.map((line, k) => {
    const rank = sorted.slice(0, k).filter(other => other.contender === line.contender).length;
    return {...line, style: {...styleOf(line.contender, rank), ...line.contender === panel.subject() ? {width: 3} : {}}};
  });
}

const lineOf = ({label, setting}, points) => ({name: label, setting, contender: setting.contender, points});
const chooseCost = panel => panel.chooseAmong("Cost", Object.keys(MEASURES));
const problemsOf = list => list.map(entry => entry.problem);

/** Groups entries into lines, and keeps the lines that have more than one value along `xOf`. */
const linesOf = (own, keyOf, xOf) => [...groupBy(own, keyOf)].filter(([, line]) => distinct(line, xOf).length > 1);

const NORMS = [["relative residual", "relativeResidual"], ["largest error", "errorInf"], ["A-norm of the error", "errorANorm"], ["largest step", "stepInf"]];

function showConvergence() {
  const drawable = curves.filter(curve => curve.points.length > 1);
  if (drawable.length === 0) return;
  figure("convergence", "Convergence", "Click a name in the legend to hide or show its curve.", panel => {
    const problem = panel.chooseProblem(problemsOf(drawable.map(curve => curve.entry)));
    const isAll = panel.choosesAll();
    const all = drawable.filter(curve => curve.entry.problem === problem);
    const guess = panel.chooseAmong("Guess", distinct(all, curve => curve.guess));
    const measure = chooseCost(panel);
    const along = {iterations: "exactIterations", updates: "updates", time: "seconds"}[measure];
    const own = all.filter(curve => curve.guess === guess && (isAll || curve.entry.bestIn.includes(measure)));
    // Only a logarithmic axis shows the quickest beside the slowest.
    const ends = own.map(curve => curve.points.at(-1)[along]);
    const log = panel.choose("Axis", [["linear", 0], ["logarithmic", 10]], Math.max(...ends) > 20 * Math.min(...ends) ? 1 : 0);
    const norms = NORMS.filter(([, column]) => all.some(curve => curve.points.some(point => point[column] !== null)));
    const [title, column] = panel.choose("Show", norms.map(norm => [norm[0], norm]),
      Math.max(0, norms.findIndex(([, name]) => name === "errorInf" && problem.stop.criterion === "error")));
    // The first steps of a fine check would take up most of such an axis.
    const start = log ? Math.min(...ends.filter(end => end > 0)) / 100 : 0;
    return {
      x: {title: MEASURES[measure], log, minInterval: measure === "time" || problem.stop.check === "fine" ? 0 : 1},
      y: {title, log: 10, showsZeros: true}, marks: 6,
      series: styled(panel, own.map(({entry, points}) => lineOf(entry, points.map(point => [point[along], point[column]]).filter(([x]) => x >= start)))),
      caption: `From the guess ${guess}.` + (own.some(curve => curve.points.some(point => point[column] === 0)) ? " Zeros lie on the floor of the axis." : "")
        + (measure === "time" ? " Each run's time is spread evenly over its updates." : ""),
    };
  });
}

/** The least-squares slope of log y against log x. */
function exponent(points) {
  const logs = points.filter(([, y]) => y > 0).map(([x, y]) => [Math.log(x), Math.log(y)]);
  const meanX = sum(logs, ([x]) => x) / logs.length;
  return sum(logs, ([x, y]) => (x - meanX) * y) / sum(logs, ([x]) => (x - meanX) ** 2);
}

function showScaling() {
  const families = linesOf(solvedEntries, entry => entry.problem.family, entry => entry.problem.n);
  if (families.length === 0) return;
  figure("scaling", "Cost against n", "The legend gives the exponent p of the least-squares fit of cost = c·nᵖ.", panel => {
    const family = panel.chooseProblems("Family", problemsOf(families.flatMap(([, own]) => own)), problem => problem.family);
    const isAll = panel.choosesAll();
    const measure = chooseCost(panel);
    const own = solvedEntries.filter(entry => family.includes(entry.problem) && (isAll || entry.bestIn.includes(measure)));
    return {
      x: {title: "n", log: 10}, y: {title: MEASURES[measure], log: 10},
      series: styled(panel, [...groupBy(own, entry => isAll ? entry.setting : entry.setting.contender)].map(([{label}, line]) => {
        const points = line.map(entry => [entry.problem.n, entry[measure]]), p = exponent(points);
        return {...lineOf(line[0], points), name: label + (Number.isFinite(p) ? `, p = ${p.toFixed(2).replace("-0.00", "0.00")}` : "")};
      })),
      caption: "A size at which a line has no point was not solved.",
    };
  });
}

/** Evenly spaced values read best on a linear axis, and multiples on a logarithmic one. */
function parameterAxis(title, values) {
  return Math.max(...values) > 12 * Math.min(...values) ? {title, log: title === "m" ? 2 : 10} : {title, minInterval: 1, scale: true};
}

/** Trials that are further behind lie on the chart's ceiling. */
const WORST_SHOWN = 16;

function showSearches() {
  if (searches.length === 0) return;
  figure("searches", "How sharp is the best value?",
    "The trials of a search. Most are called off once they cannot win, and show what they would have needed at their last rate of convergence.", panel => {
      const problem = panel.chooseProblem(problemsOf(searches.map(search => search.entry)));
      const own = panel.subjectFirst(searches.filter(search => search.entry.problem === problem), search => search.entry.setting);
      const {entry, key, guess, trials} = panel.choose("Search", own.map(search => [search.entry.setting.label, search]),
        Math.max(0, own.findIndex(search => search.entry.bestIn.includes("time"))));
      const last = [...groupBy(JSON.parse(trials), trial => trial.value).values()].map(tries => tries.at(-1)).sort((a, b) => a.value - b.value);
      const least = Math.min(...last.map(trial => trial.needed ?? Infinity));
      const unit = Number.isFinite(least) ? Math.max(1, least) : 1, ceiling = Number.isFinite(least) ? WORST_SHOWN : Infinity;
      const kindOf = trial => trial.solved ? 0 : trial.outlook && trial.outlook / unit <= ceiling ? 1 : trial.outlook ? 2 : 3;
      const kinds = [["solved", "circle"], ["called off: estimate", "emptyCircle"], ["called off: further behind", "emptyTriangle"], ["not solved: at least this", "emptyDiamond"]];
      return {
        x: key === "gap" ? parameterAxis("ij_gap", last.map(trial => trial.value)) : {title: key === "omega" ? "ω" : key, scale: true},
        y: Number.isFinite(least) ? {title: "updates ÷ the best value's", log: 2} : {title: "updates", log: 10},
        series: kinds.map(([name, marker], kind) => ({
          name, style: {colour: entry.setting.contender.colour, marker, width: 0},
          points: last.filter(trial => kindOf(trial) === kind)
            .map(trial => [trial.value, Math.min(ceiling, Math.max(Number.isFinite(least) ? 1 : 0, (trial.needed ?? trial.outlook ?? trial.updates) / unit))]),
        })),
        caption: `${count(last.length, "value")} tried from the guess ${guess}` + (Number.isFinite(least) ? `; the best needs ${count(least, "update")}: ${entry.label}.` : ", and none solved."),
      };
    });
}

/** Returns, for each problem, its lines along m or the gap, named without that key. */
function linesAlong(own, key) {
  const nameOf = entry => entry.setting.label.replace(key === "m" ? /, m = \d+/ : /, gap \d+/, "");
  return new Map([...groupBy(own.filter(entry => entry.setting[key] !== null), entry => entry.problem)]
    .map(([problem, group]) => [problem, linesOf(group, nameOf, entry => entry.setting[key])])
    .filter(([, lines]) => lines.length));
}

function showSpeedups() {
  const byProblem = linesAlong(entries.filter(entry => entry.updatesSpeedup !== null), "m");
  if (byProblem.size === 0) return;
  figure("speedup", "Speed-up against m", "Above the line at 1, a setting is ahead of the best ij_gap. The bars are the 95% intervals of the times.", panel => {
    const lines = byProblem.get(panel.chooseProblem([...byProblem.keys()]));
    const measure = chooseCost(panel);
    return {
      x: parameterAxis("m", lines.flatMap(([, line]) => line.map(entry => entry.setting.m))),
      y: {title: `speed-up in ${measure}`, log: 2}, level: {value: 1, label: "best ij_gap"},
      series: styled(panel, lines.map(([name, line]) => ({
        ...lineOf(line[0], line.map(entry => [entry.setting.m, entry[measure + "Speedup"], entry[measure + "Low"] ?? null, entry[measure + "High"] ?? null])), name,
      }))),
    };
  });
}

function showGaps() {
  const byProblem = linesAlong(solvedEntries, "gap");
  if (byProblem.size === 0) return;
  figure("gaps", "Iterations against ij_gap", "Where 1D-DSPM and 2D-DSPM take the same count, their lines coincide.", panel => {
    const lines = byProblem.get(panel.chooseProblem([...byProblem.keys()]));
    return {
      x: parameterAxis("ij_gap", lines.flatMap(([, line]) => line.map(entry => entry.setting.gap))), y: {title: "iterations", minInterval: 1},
      series: styled(panel, lines.map(([name, line]) => ({...lineOf(line[0], line.map(entry => [entry.setting.gap, entry.iterations])), name}))),
    };
  });
}

function showSpread() {
  const spread = solvedEntries.filter(entry => entry.solved > 1);
  if (spread.length === 0) return;
  figure("spread", "Spread over the guesses", "Each line runs from the fewest iterations, through the median, to the most.", panel => {
    const problem = panel.chooseProblem(problemsOf(spread));
    const isAll = panel.choosesAll();
    const series = styled(panel, spread.filter(entry => entry.problem === problem && (isAll || entry.bestIn.includes("iterations")))
      .map(entry => lineOf(entry, [entry.least, entry.iterations, Math.max(entry.most, entry.iterations)].map(value => [value, entry.label]))));
    return {
      x: {title: "iterations", minInterval: 1}, legend: false, height: 90 + 26 * series.length,
      y: {title: "", type: "category", inverse: true, data: series.map(line => line.name)}, series,
    };
  });
}

function showProfiles() {
  if (settings.length < 2 || profiles.length === 0) return;
  figure("profile", "Performance profiles",
    "After Dolan and Moré: the share of runs that cost at most τ times the best run on the same problem, guess "
    + "and stop. Runs that were skipped or not solved stay in the denominator. τ is rounded up to an eighth of a doubling.", panel => {
      const isAll = panel.choosesAll();
      const measure = chooseCost(panel);
      return {
        x: {title: `τ, the ratio to the best in ${measure}`, log: 2}, y: {title: "share of runs", min: 0, max: 1}, marks: 4,
        series: styled(panel, profiles.filter(profile => profile.measure === measure && (profile.setting !== null) === isAll)
          .map(({contender, setting, steps}) => ({
            name: (setting ?? contender).label, contender, setting, step: "end", points: steps.map(({ratio, share}) => [ratio, share]),
          }))),
      };
    });
}

for (const show of [showHeading, showAnswer, showSampling, showTable, showMap, showConvergence, showScaling, showSearches,
  showSpeedups, showGaps, showSpread, showProfiles, showFailures, showProvenance]) {
  show();
}
