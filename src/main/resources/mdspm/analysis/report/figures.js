// The charts. Each leaves itself out when the sweep has no data for it.

const problemControl = list => ({label: "Problem", options: list.map(problem => [problem.title, problem])});

/** Groups cells into lines, and keeps the lines that have more than one value along `xOf`. */
function linesOf(own, keyOf, xOf) {
  return [...groupBy(own, keyOf)].filter(([, line]) => distinct(line, xOf).length > 1);
}

function showConvergence() {
  const curves = data.curves.map(curve => ({...linked(curve), points: recordsOf(curve.points)}))
    .filter(curve => curve.points.length > 1).sort(inTableOrder);
  if (curves.length === 0) return;
  const norms = [["relative residual", "relativeResidual"], ["largest error", "errorInf"], ["A-norm of the error", "errorANorm"], ["largest step", "stepInf"]]
    .filter(([, column]) => curves.some(curve => curve.points.some(point => point[column] !== null)));
  // Only a logarithmic axis shows the inside of a first iteration beside thousands of them.
  const axes = [["linear", 0], ["logarithmic", 10]];
  const guesses = distinct([...curves].sort((a, b) => a.guessRank - b.guessRank), curve => curve.guess);
  figure("convergence", "Convergence", "Click a name in the legend to hide or show its curve.",
    [problemControl(distinct(curves, curve => curve.problem)), {label: "Guess", options: guesses.map(guess => [guess, guess])}, measureControl("Against"),
      {label: "Axis", options: curves.some(curve => curve.problem.check === "fine") ? [...axes].reverse() : axes},
      {label: "Show", options: norms.map(norm => [norm[0], norm])}],
    (problem, guess, measure, log, [title, column]) => {
      const all = curves.filter(curve => curve.problem === problem).sort((a, b) => a.guessRank - b.guessRank);
      const shown = all.some(curve => curve.guess === guess) ? guess : all[0].guess;
      const own = all.filter(curve => curve.guess === shown);
      const along = {iterations: "exactIterations", updates: "updates", time: "seconds"}[measure];
      return {
        x: {title: MEASURES[measure], log, minInterval: measure === "time" || problem.check === "fine" ? 0 : 1}, y: {title, log: 10, showsZeros: true},
        series: own.map(({setting, points}) => ({...setting, points: points.map(point => [point[along], point[column]])})),
        caption: `From the guess ${shown}.` + (own.some(curve => curve.points.some(point => point[column] === 0)) ? " Zeros lie on the floor of the axis." : "")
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
  const linesIn = family => linesOf(solvedCells.filter(cell => cell.problem.family === family), cell => cell.setting, cell => cell.problem.n);
  const families = distinct(problems, problem => problem.family).filter(family => linesIn(family).length);
  if (families.length === 0) return;
  figure("scaling", "Cost against n", "The legend gives the exponent p of the least-squares fit of cost = c·nᵖ.",
    [{label: "Family", options: families.map(family => [family, family])}, measureControl("Cost", ["time", "updates", "iterations"])],
    (family, measure) => ({
      x: {title: "n", log: 10}, y: {title: MEASURES[measure], log: 10},
      series: linesIn(family).sort(([a], [b]) => a.index - b.index).map(([setting, line]) => {
        const points = line.map(cell => [cell.problem.n, cell[measure]]);
        return {name: `${setting.name}, p = ${exponent(points).toFixed(2).replace("-0.00", "0.00")}`, style: setting.style, points};
      }),
    }));
}

/** Returns, for each problem, its lines along a parameter, named without that parameter. */
function linesAlong(own, parameter) {
  const nameOf = cell => cell.setting.name.replace(new RegExp(` ${parameter}=\\d+`), "");
  return new Map([...groupBy(own, cell => cell.problem)]
    .map(([problem, group]) => [problem, linesOf(group, nameOf, cell => cell.setting[parameter])])
    .filter(([, lines]) => lines.length));
}

/** Evenly spaced values read best on a linear axis, and multiples on a logarithmic one. */
function parameterAxis(title, values) {
  return Math.max(...values) > 12 * Math.min(...values) ? {title, log: title === "m" ? 2 : 10} : {title, minInterval: 1, scale: true};
}

function showSpeedups() {
  const byProblem = linesAlong(cells.filter(cell => cell.updatesSpeedup !== null && cell.setting.m !== null), "m");
  if (byProblem.size === 0) return;
  figure("speedup", "Speed-up against m", "Above the line at 1, a setting is ahead of the best ij_gap. The bars are the 95% intervals of the times.",
    [problemControl([...byProblem.keys()])],
    problem => {
      const all = byProblem.get(problem).flatMap(([, line]) => line);
      const caveats = verdicts.filter(row => row.problem === problem && row.rival === BEST_GAP).flatMap(row => row.caveats);
      return {
        x: parameterAxis("m", all.map(cell => cell.setting.m)),
        y: {title: "speed-up over the best ij_gap", log: 2}, level: {value: 1, label: "best ij_gap"},
        series: byProblem.get(problem).flatMap(([name, line]) => Object.keys(MEASURES).map((measure, rank) => ({
          name: `${name}: ${measure}`, style: styleOf(line[0].setting.kind, rank),
          points: line.map(cell => [cell.setting.m, cell[measure + "Speedup"], cell[measure + "Low"] ?? null, cell[measure + "High"] ?? null]),
        }))),
        caption: caveats.length ? `Caveats: ${[...new Set(caveats)].join("; ")}.` : "",
      };
    });
}

function showGaps() {
  const byProblem = linesAlong(solvedCells.filter(cell => cell.setting.gap !== null), "gap");
  if (byProblem.size === 0) return;
  figure("gaps", "Iterations against ij_gap", "Where dspm1d and dspm2d take the same count, their lines coincide.",
    [problemControl([...byProblem.keys()])],
    problem => ({
      x: parameterAxis("ij_gap", byProblem.get(problem).flatMap(([, line]) => line.map(cell => cell.setting.gap))),
      y: {title: "iterations", minInterval: 1},
      series: byProblem.get(problem).map(([name, line], rank) => ({
        name, style: styleOf(line[0].setting.kind, rank), points: line.map(cell => [cell.setting.gap, cell.iterations]),
      })),
    }));
}

function showSpread() {
  const byProblem = groupBy(solvedCells.filter(cell => cell.solved > 1), cell => cell.problem);
  if (byProblem.size === 0) return;
  figure("spread", "Spread over the guesses", "Each line runs from the fewest iterations, through the median, to the most.",
    [problemControl([...byProblem.keys()])],
    problem => {
      const own = byProblem.get(problem);
      return {
        x: {title: "iterations", minInterval: 1}, legend: false, height: 90 + 26 * own.length,
        y: {title: "setting", nameGap: 205, type: "category", inverse: true, data: own.map(cell => cell.setting.name)},
        series: own.map(cell => ({...cell.setting, points: [cell.least, cell.iterations, Math.max(cell.most, cell.iterations)].map(value => [value, cell.setting.name])})),
      };
    });
}

function showProfiles() {
  const steps = recordsOf(data.profile).map(step => ({...step, setting: settings.find(({name}) => name === step.setting)}));
  if (settings.length < 2 || steps.every(({step}) => step === null)) return;
  figure("profile", "Performance profiles",
    "After Dolan and Moré: the share of a setting's runs that cost at most τ times the best run on the same problem, guess "
    + "and stop. Runs that were not solved stay in the denominator. τ is rounded up to an eighth of a doubling.",
    [measureControl("Cost", ["time", "updates", "iterations"])],
    measure => {
      const own = steps.filter(step => step.measure === measure);
      const doublings = Math.floor(own.reduce((most, {step}) => Math.max(most, step ?? 0), 0) / 8) + 1;
      return {
        x: {title: `τ, the ratio to the best in ${measure}`, log: 2}, y: {title: "share of runs", min: 0, max: 1},
        series: [...groupBy(own, step => step.setting)].sort(([a], [b]) => a.index - b.index).map(([setting, group]) => {
          const total = sum(group, step => step.runs);
          const points = group.some(({step}) => step === 0) ? [] : [[1, 0]];
          let within = 0;
          for (const {step, runs} of group.filter(({step}) => step !== null).sort((a, b) => a.step - b.step)) {
            points.push([2 ** (step / 8), (within += runs) / total]);
          }
          return {...setting, step: "end", points: [...points, [2 ** doublings, within / total]]};
        }),
      };
    });
}

for (const show of [showHeading, showAnswer, showSampling, showPaperTable, showMap, showConvergence, showScaling,
  showSpeedups, showGaps, showSpread, showProfiles, showFailures, showProvenance]) {
  show();
}
