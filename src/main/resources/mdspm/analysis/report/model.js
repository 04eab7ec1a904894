// The embedded data. ReportData.java names its fields.

const data = JSON.parse(document.getElementById("data").textContent);

/** A long list comes as its fields' names and rows of values. */
const recordsOf = ({names, rows}) => rows.map(row => Object.fromEntries(names.map((name, k) => [name, row[k]])));

// A built-in method keeps its colour in every chart and report; its settings differ in marker and dash.
// The main ones have Okabe and Ito's colours, which readers with any common colour blindness can tell
// apart, and their variants shades of those. Plug-ins get further colours of Tol's, in order of name.
const COLOURS = new Map(Object.entries({
  "dspm2d": "#d55e00", "dspm1d": "#e69f00", "gauss_seidel": "#333333", "push": "#888888",
  "cg none": "#cc79a7", "cg jacobi": "#e3a6d2", "cg ilu": "#a3246b", "cg low_rank": "#6a3d9a",
  "bicgstab none": "#a6761d", "bicgstab jacobi": "#c9ab73", "bicgstab ilu": "#5e3c0b",
  "mdspm greedy": "#0072b2", "mdspm scaled": "#56b4e9", "mdspm cyclic": "#009e73", "mdspm random": "#999933",
  "mdspm shuffled": "#4daf2a",
}));
const PLUGIN_COLOURS = ["#882255", "#332288", "#44aa99", "#aa4499", "#117733", "#cc6677"];
const MARKERS = ["circle", "rect", "triangle", "diamond", "emptyCircle", "emptyRect", "emptyTriangle", "emptyDiamond"];
const DASHES = ["solid", [8, 4], [2, 3], [10, 3, 2, 3]];

const plugins = [...new Set(data.settings.map(setting => setting.kind))].filter(kind => !COLOURS.has(kind));

function styleOf(kind, rank) {
  const plugin = plugins.indexOf(kind);
  const colour = COLOURS.get(kind) ?? PLUGIN_COLOURS[plugin] ?? `hsl(${plugin * 137.5 % 360}, 60%, 38%)`;
  return {colour, marker: MARKERS[rank % MARKERS.length], dash: DASHES[rank % DASHES.length]};
}

/** Returns the numbers among some named values, and among those in a JSON text. */
const numbersOf = (values, json) =>
  new Map(Object.entries({...values, ...JSON.parse(json ?? "{}")}).filter(([, value]) => typeof value === "number"));

const settings = data.settings.map(({setting: name, kind, m, ijGap: gap, omega, methodSeed: seed, methodParameters: own}, index) => {
  const rank = data.settings.slice(0, index).filter(other => other.kind === kind).length;
  const numbers = numbersOf({m, ij_gap: gap, omega, seed}, own);
  return {index, name, kind, m, gap, numbers, style: styleOf(kind, rank)};
});

const problems = recordsOf(data.problems).map(({title, family, n, group, columns, parameters, check}, index) => {
  const numbers = numbersOf(columns);
  // A job may call a parameter n or m.
  const isTaken = name => numbers.has(name) || settings.some(setting => setting.numbers.has(name));
  numbersOf({}, parameters).forEach((value, name) => numbers.set(isTaken(name) ? "parameter " + name : name, value));
  return {index, title, family, n, group, numbers, check};
});

const inTableOrder = (a, b) => a.problem.index - b.problem.index || a.setting.index - b.setting.index;

const linked = item => ({...item, problem: problems[item.problem], setting: settings[item.setting]});

const cells = recordsOf(data.cells).map(linked).sort(inTableOrder);
const solvedCells = cells.filter(cell => cell.solved > 0);

// Rows of the table verdicts. `own` and `other` are the best settings of the subject and its rival.
const BEST_GAP = "dspm2d", ALL_OTHERS = "*";
const verdicts = recordsOf(data.verdicts)
  .map(row => ({...row, problem: problems[row.problem], caveats: row.caveats.map(k => data.caveats[k])}))
  .sort((a, b) => a.problem.index - b.problem.index);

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
