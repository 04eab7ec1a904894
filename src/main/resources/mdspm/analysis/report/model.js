// The embedded data, with names for the places of its arrays.

const data = JSON.parse(document.getElementById("data").textContent);

// Okabe and Ito's colours, which readers with any common colour blindness can tell apart. A built-in
// method keeps its colour in every chart and report; its settings differ in marker and dash. Plug-ins
// get further colours of Tol's, in order of name.
const COLOURS = ["#d55e00", "#e69f00", "#333333", "#cc79a7", "#0072b2", "#56b4e9", "#009e73", "#999933"];
const PLUGIN_COLOURS = ["#882255", "#332288", "#44aa99", "#aa4499", "#117733", "#cc6677"];
const MARKERS = ["circle", "rect", "triangle", "diamond", "emptyCircle", "emptyRect", "emptyTriangle", "emptyDiamond"];
const DASHES = ["solid", [8, 4], [2, 3], [10, 3, 2, 3]];

const plugins = [...new Set(data.settings.map(setting => setting[1]))].filter(kind => !data.kinds.includes(kind));

function styleOf(kind, rank) {
  const plugin = plugins.indexOf(kind);
  const colour = plugin < 0 ? COLOURS[data.kinds.indexOf(kind) % COLOURS.length]
    : PLUGIN_COLOURS[plugin] ?? `hsl(${plugin * 137.5 % 360}, 60%, 38%)`;
  return {colour, marker: MARKERS[rank % MARKERS.length], dash: DASHES[rank % DASHES.length]};
}

/** Returns the numbers among some named values, and among those in a JSON text. */
const numbersOf = (values, json) =>
  new Map(Object.entries({...values, ...JSON.parse(json ?? "{}")}).filter(([, value]) => typeof value === "number"));

const settings = data.settings.map(([name, kind, m, gap, omega, seed, own], index) => {
  const rank = data.settings.slice(0, index).filter(other => other[1] === kind).length;
  const numbers = numbersOf({m, ij_gap: gap, omega, seed}, own);
  return {index, name, kind, method: kind.split(" ")[0], m, gap, numbers, style: styleOf(kind, rank)};
});

const problems = data.problems.map(([title, family, n, group, columns, parameters, check], index) => {
  const numbers = numbersOf(columns);
  // A job may call a parameter n or m.
  const isTaken = name => numbers.has(name) || settings.some(setting => setting.numbers.has(name));
  numbersOf({}, parameters).forEach((value, name) => numbers.set(isTaken(name) ? "parameter " + name : name, value));
  return {index, title, family, n, group, numbers, check};
});

const inTableOrder = (a, b) => a.problem.index - b.problem.index || a.setting.index - b.setting.index;

const cells = data.cells.map(
  ([problem, setting, runs, solved, failure, printed, least, iterations, most, updates, time]) => ({
    problem: problems[problem], setting: settings[setting], runs, solved, failure, printed, least, most,
    cost: {iterations, updates, time},
  })).sort(inTableOrder);
const solvedCells = cells.filter(cell => cell.solved > 0);

// A studied setting against a baseline in one measure. Verdict.java explains the verdicts.
const BEST_GAP = "dspm2d";
const contests = data.contests.map(
  ([problem, setting, baseline, measure, verdict, ratio, low, high, errorDigits, isControl]) => ({
    problem: problems[problem], setting: settings[setting], baseline, measure, verdict, ratio, low, high, errorDigits, isControl,
    isBound: verdict === "OUTLASTS" || verdict === "UNFINISHED",
  })).sort(inTableOrder);

const MEASURES = {iterations: "iterations", updates: "updates", time: "time of the method (s)"};

function groupBy(items, keyOf) {
  const groups = new Map();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key).push(item);
  }
  return groups;
}

const sum = (items, valueOf) => items.reduce((total, item) => total + valueOf(item), 0);
const distinct = (items, valueOf) => [...new Set(items.map(valueOf))];
