// The heat map of verdicts, over any two things that the problems vary in, or over the rivals.

const MAP = {width: 1072, top: 8, legend: 118, widest: 150, tallest: 48, most: 60};
const LOSS_COLOUR = [179, 88, 6], WIN_COLOUR = [33, 102, 172], EVEN_COLOUR = [247, 247, 247];
const ALL_PROBLEMS = "all problems";

function shape(tag, attributes, ...children) {
  const node = document.createElementNS("http://www.w3.org/2000/svg", tag);
  Object.entries(attributes).forEach(([name, value]) => node.setAttribute(name, value));
  node.append(...children);
  return node;
}

const label = (x, y, text, attributes = {}) => shape("text", {x, y, "text-anchor": "middle", "dominant-baseline": "middle", ...attributes}, text);

/** Orange to blue through white, for a strength from -1 to 1. */
function shade(strength) {
  const end = strength < 0 ? LOSS_COLOUR : WIN_COLOUR;
  return `rgb(${EVEN_COLOUR.map((even, k) => Math.round(even + Math.abs(strength) * (end[k] - even)))})`;
}

const rivalName = rival => rival === BEST_GAP ? "best ij_gap" : rival === ALL_OTHERS ? "all others" : rival;
const RIVAL = "rival", PROBLEM = "problem";

/** Returns what varies among some verdicts, and last the rival, whether or not that does. */
function variablesOf(own, group) {
  const numbers = [...new Set(distinct(own, row => row.problem).flatMap(problem => [...problem.numbers.keys()]))].map(name => {
    const valueOf = row => row.problem.numbers.get(name);
    return {name, valueOf, values: distinct(own, valueOf).filter(value => value !== undefined).sort((a, b) => a - b)};
  });
  const rank = rival => rival === BEST_GAP ? 0 : rival === ALL_OTHERS ? 1 : 2;
  const rivals = distinct(own, row => row.rival).sort((a, b) => rank(a) - rank(b) || a.localeCompare(b));
  return [
    ...group === ALL_PROBLEMS ? [{name: PROBLEM, isList: true, valueOf: row => row.problem.title, values: distinct(own, row => row.problem.title)}]
      : numbers.filter(variable => variable.values.length > 1),
    {name: RIVAL, isList: true, valueOf: row => rivalName(row.rival), values: rivals.map(rivalName)},
  ];
}

const valueText = value => typeof value === "string" ? value : Number.isInteger(value) ? whole(value) : tick(value);

/** The figure of a win or a loss: its speed-up, or else its bound. Null if one side failed. */
const figureOf = ({verdict, speedup, low, high}) => speedup ?? (verdict === "wins" ? low : verdict === "loses" ? high : null);

function cellText(row) {
  const figure = figureOf(row);
  if (figure === null || row.verdict === "mixed") return row.verdict;
  const prefix = row.verdict === "tie" ? "≈ " : row.speedup !== null ? "" : row.verdict === "wins" ? "over " : "under ";
  return `${prefix}${digits(figure)}×`;
}

function mapCell(row, x, y, width, height, reach) {
  const {verdict, speedup, low, high, caveats} = row;
  const isCalled = verdict === "wins" || verdict === "loses";
  const strength = !isCalled ? 0 : figureOf(row) === null ? (verdict === "wins" ? 1 : -1) : Math.log(figureOf(row)) / Math.log(reach);
  const ink = {fill: Math.abs(strength) > 0.6 ? "#fff" : "#1c1f23"};
  const range = row.measure === "time" && speedup !== null && low !== null && high !== null ? `${digits(low)} to ${digits(high)}` : "";
  const hasRange = range && width >= 84 && height >= 36;
  const text = cellText(row) + (caveats.length ? " *" : "");
  return shape("g", {class: "cell " + verdict},
    shape("title", {}, [`${row.problem.title}: ${cellText(row)}${range ? ` (${range})` : ""}`, ...row.own ? [`${row.own} against ${row.other}`] : [], ...caveats].join("\n")),
    shape("rect", {x: x + 1, y: y + 1, width: width - 2, height: height - 2, fill: isCalled ? shade(strength) : verdict === "tie" ? "url(#close)" : "url(#open)"}),
    ...isCalled && speedup === null ? [shape("rect", {x: x + 3, y: y + 3, width: width - 6, height: height - 6, fill: "none", stroke: ink.fill, "stroke-dasharray": "4 3"})] : [],
    ...width >= 56 ? [label(x + width / 2, y + height / 2 - (hasRange ? 7 : 0), text, {...ink, "font-weight": 600})] : [],
    ...hasRange ? [label(x + width / 2, y + height / 2 + 10, range, {...ink, "font-size": 11})] : []);
}

function mapLegend(x, y, reach) {
  const steps = [-1, -0.75, -0.5, -0.25, 0, 0.25, 0.5, 0.75, 1];
  const key = (at, fill, text) => [shape("rect", {x: at, y, width: 26, height: 16, fill, stroke: "#8a9099"}), label(at + 32, y + 9, text, {"text-anchor": "start"})];
  return [
    ...steps.map((strength, k) => shape("rect", {x: x + 32 * k, y, width: 32, height: 16, fill: shade(strength)})),
    label(x + 16, y + 28, `1/${whole(reach)}, loses`), label(x + 144, y + 28, "1"), label(x + 272, y + 28, `${whole(reach)}, wins`),
    ...key(x + 330, "url(#close)", "too close to call"), ...key(x + 490, "url(#open)", "unknown or mixed"),
  ];
}

function drawMap(across, up, grid) {
  const left = 44 + 7 * Math.min(44, Math.max(...up.values.map(value => valueText(value).length)));
  const width = Math.min(MAP.widest, (MAP.width - left) / across.values.length);
  const height = Math.max(18, Math.min(MAP.tallest, 900 / up.values.length));
  const bottom = MAP.top + height * up.values.length;
  // The scale is the same on both sides of 1.
  const reach = 2 ** Math.ceil(grid.reduce((most, {found}) => Math.max(most, Math.abs(Math.log2(figureOf(found) ?? 1))), 1));
  const stripes = (id, ground, path) => shape("pattern", {id, width: 8, height: 8, patternUnits: "userSpaceOnUse"},
    shape("rect", {width: 8, height: 8, fill: ground}), shape("path", {d: path, stroke: "#c3c7cd"}));
  const rowOf = k => up.isList ? k : up.values.length - 1 - k;
  const every = Math.ceil(7 * Math.max(...across.values.map(value => valueText(value).length + 1)) / width);
  return shape("svg", {viewBox: `0 0 ${MAP.width} ${bottom + MAP.legend}`, "font-family": "sans-serif", "font-size": 13, fill: "#1c1f23", role: "img"},
    shape("defs", {}, stripes("close", "#fff", "M0 8L8 0"), stripes("open", "#dfe1e5", "M0 8L8 0M0 0L8 8")),
    ...grid.map(({column, row, found}) => mapCell(found, left + column * width, MAP.top + rowOf(row) * height, width, height, reach)),
    ...across.values.flatMap((value, k) => k % every ? [] : label(left + (k + 0.5) * width, bottom + 14, valueText(value))),
    ...up.values.map((value, k) => label(left - 8, MAP.top + (rowOf(k) + 0.5) * height, valueText(value).slice(-44), {"text-anchor": "end"})),
    label(left + width * across.values.length / 2, bottom + 38, across.name, {"font-size": 14}),
    label(0, 0, up.name, {"font-size": 14, transform: `translate(12 ${(MAP.top + bottom) / 2}) rotate(-90)`}),
    ...mapLegend(Math.min(left + 20, 400), bottom + 66, reach));
}

/** Keeps both ends of an axis that has more values than can be drawn. */
function thinned(variable) {
  const {values} = variable;
  return values.length <= MAP.most ? variable
    : {...variable, values: Array.from({length: MAP.most}, (_, k) => values[Math.round(k * (values.length - 1) / (MAP.most - 1))])};
}

function showMap() {
  const studies = [...groupBy(verdicts, row => row.subject)].flatMap(([subject, own]) =>
    [...groupBy(own, row => row.problem.group), [ALL_PROBLEMS, own]]
      .map(([group, members]) => ({subject, group, members, variables: variablesOf(members, group)})))
    .filter(({members, variables}) => variables.length > 1 && members.some(row => row.verdict !== "unknown"));
  if (studies.length === 0) return;
  const parent = section("map", "The map", "The subject's speed-up, each side at its best setting, with the range that the verdict rests on. "
    + "A dashed border marks a call without an exact figure. A star marks a caveat; point at the cell to read it.");
  const isSeveral = distinct(studies, study => study.subject).length > 1;
  const choices = element("div"), canvas = element("div", "map");
  const plain = values => values.map(value => [valueText(value), value]);
  let rows;

  function draw({members}, across, up, measure, fixed) {
    const grid = members
      .filter(found => found.measure === measure && fixed.every(([variable, value]) => variable.valueOf(found) === value))
      .map(found => ({column: across.values.indexOf(across.valueOf(found)), row: up.values.indexOf(up.valueOf(found)), found}))
      .filter(({column, row}) => column >= 0 && row >= 0);
    rows = [[across.name, up.name, "setting", "rival's setting", "verdict", "speed-up", "low", "high", "caveat"], ...grid.map(({column, row, found}) => [
      across.values[column], up.values[row], found.own, found.other, found.verdict, found.speedup, found.low, found.high, found.caveats.join("; ")])];
    canvas.replaceChildren(drawMap(across, up, grid));
  }

  // Each choice decides what the later lists hold. The one before it keeps its place where it can.
  const picked = new Map();
  function choose(bar, name, options, usual = 0) {
    const list = element("select", "", ...options.map(([text]) => element("option", "", text)));
    list.name = name;
    const kept = options.findIndex(([text]) => text === picked.get(name));
    list.selectedIndex = kept < 0 ? usual : kept;
    list.addEventListener("change", () => {
      picked.set(name, options[list.selectedIndex][0]);
      rebuild();
      [...choices.querySelectorAll("select")].find(other => other.name === name).focus();
    });
    bar.append(element("label", "", name + " ", list));
    return options[list.selectedIndex][1];
  }

  function rebuild() {
    const bar = element("div", "controls");
    const study = choose(bar, "Problems", studies.map(one => [one.group + (isSeveral ? `: ${one.subject}` : ""), one]));
    const axes = study.variables.map(variable => [variable.name, variable]);
    const across = choose(bar, "Across", study.group === ALL_PROBLEMS ? [...axes].reverse() : axes);
    const up = choose(bar, "Up", axes.filter(([, variable]) => variable !== across));
    const measure = choose(bar, "Measure", plain(["time", "updates", "iterations"]));
    const fixed = study.variables.filter(variable => variable !== across && variable !== up).map(variable => {
      const sizes = variable.values.map(value => study.members.filter(row => variable.valueOf(row) === value).length);
      return [variable, variable.name === RIVAL ? choose(bar, "Against", plain(variable.values))
        : choose(bar, "At " + variable.name, plain(variable.values), sizes.indexOf(Math.max(...sizes)))];
    });
    addSaveButtons(bar, "map", canvas, () => csvOf(rows));
    choices.replaceChildren(bar);
    draw(study, thinned(across), thinned(up), measure, fixed);
  }

  parent.append(choices, canvas);
  rebuild();
}
