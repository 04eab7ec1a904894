// The map of verdicts or of the quickest, over any two things that the problems vary in, or over the rivals.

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

const RIVAL = "rival", PROBLEM = "problem";

/** Returns what varies among some verdicts, and last the rival, whether or not that does. */
function variablesOf(own, group) {
  const numbers = [...new Set(distinct(own, row => row.problem).flatMap(problem => [...problem.numbers.keys()]))].map(name => {
    const valueOf = row => row.problem.numbers.get(name);
    return {name, valueOf, values: distinct(own, valueOf).filter(value => value !== undefined).sort((a, b) => a - b)};
  });
  const rivals = distinct(own, row => row.rival).sort((a, b) => rivalRank(a) - rivalRank(b));
  return [
    ...group === ALL_PROBLEMS ? [{name: PROBLEM, isList: true, valueOf: row => row.problem.title, values: distinct(own, row => row.problem.title)}]
      : numbers.filter(variable => variable.values.length > 1),
    {name: RIVAL, isList: true, valueOf: row => rivalLabel(row.rival), values: rivals.map(rivalLabel)},
  ];
}

const valueText = value => typeof value === "string" ? value : Number.isInteger(value) ? whole(value) : tick(value);

function verdictCell(row, x, y, width, height, reach) {
  const {verdict, speedup, low, high, figure, caveats} = row;
  const isCalled = verdict === "wins" || verdict === "loses";
  const strength = !isCalled ? 0 : figure === null ? (verdict === "wins" ? 1 : -1) : Math.log(figure) / Math.log(reach);
  const ink = {fill: Math.abs(strength) > 0.6 ? "#fff" : "#1c1f23"};
  const range = row.measure === "time" && speedup !== null && low !== null && high !== null ? `${digits(low)} to ${digits(high)}` : "";
  const hasRange = range && width >= 84 && height >= 36;
  const text = row.text + (caveats.length && width >= 84 ? " *" : "");
  return shape("g", {class: "cell " + verdict},
    shape("title", {}, [`${row.problem.title}: ${row.text}${range ? ` (${range})` : ""}`,
      ...row.own && row.other ? [`${row.own.label} against ${row.other.label}`] : [], ...caveats.map(caveat => caveat.text)].join("\n")),
    shape("rect", {x: x + 1, y: y + 1, width: width - 2, height: height - 2, fill: isCalled ? shade(strength) : verdict === "tie" ? "url(#close)" : "url(#open)"}),
    ...isCalled && speedup === null ? [shape("rect", {x: x + 3, y: y + 3, width: width - 6, height: height - 6, fill: "none", stroke: ink.fill, "stroke-dasharray": "4 3"})] : [],
    ...width >= 56 ? [label(x + width / 2, y + height / 2 - (hasRange ? 7 : 0), text, {...ink, "font-weight": 600, "font-size": width < 84 ? 11 : 13})] : [],
    ...hasRange ? [label(x + width / 2, y + height / 2 + 10, range, {...ink, "font-size": 11})] : []);
}

function quickestCell({problem, leaders, isOpen, names}, x, y, width, height) {
  const margin = !isOpen && leaders.length === 1 && height >= 36 && leaders[0].figure !== null ? `${leaders[0].text} ahead` : "";
  return shape("g", {class: "cell"},
    shape("title", {}, [problem.title, ...leaders.map(row => (row.own ?? row.contender).label)].join("\n")),
    shape("rect", {x: x + 1, y: y + 1, width: width - 2, height: height - 2, fill: isOpen ? "url(#open)" : leaders[0].contender.colour, "fill-opacity": isOpen ? 1 : 0.3}),
    ...width >= 56 ? [label(x + width / 2, y + height / 2 - (margin ? 7 : 0), names, {"font-weight": 600, "font-size": Math.min(13, 1.6 * width / names.length)})] : [],
    ...margin && width >= 84 ? [label(x + width / 2, y + height / 2 + 10, margin, {"font-size": 11})] : []);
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

function drawMap(across, up, grid, isOfLeads) {
  const left = 44 + 7 * Math.min(44, Math.max(...up.values.map(value => valueText(value).length)));
  const width = Math.min(MAP.widest * (isOfLeads ? 1.5 : 1), (MAP.width - left) / across.values.length);
  const height = Math.max(18, Math.min(MAP.tallest, 600 / up.values.length));
  const bottom = MAP.top + height * up.values.length;
  // The scale is the same on both sides of 1.
  const reach = 2 ** Math.ceil(grid.reduce((most, {found}) => Math.max(most, Math.abs(Math.log2(found.figure || 1))), 1));
  const stripes = (id, ground, path) => shape("pattern", {id, width: 8, height: 8, patternUnits: "userSpaceOnUse"},
    shape("rect", {width: 8, height: 8, fill: ground}), shape("path", {d: path, stroke: "#c3c7cd"}));
  const rowOf = k => up.isList ? k : up.values.length - 1 - k;
  // Names take two lines, and numbers are thinned.
  const every = across.name === RIVAL ? 1 : Math.ceil(7 * Math.max(...across.values.map(value => valueText(value).length + 1)) / width);
  const linesOfLabel = value => across.name === RIVAL && width < 130 ? value.replace(" ", "\n").split("\n") : [valueText(value)];
  return shape("svg", {viewBox: `0 0 ${MAP.width} ${bottom + (isOfLeads ? 50 : MAP.legend)}`, "font-family": "sans-serif", "font-size": 13, fill: "#1c1f23", role: "img"},
    shape("defs", {}, stripes("close", "#fff", "M0 8L8 0"), stripes("open", "#dfe1e5", "M0 8L8 0M0 0L8 8")),
    ...grid.map(({column, row, found}) => (isOfLeads ? quickestCell : verdictCell)(found, left + column * width, MAP.top + rowOf(row) * height, width, height, reach)),
    ...across.values.flatMap((value, k) => k % every ? []
      : linesOfLabel(value).map((text, line) => label(left + (k + 0.5) * width, bottom + 12 + 14 * line, text, {"font-size": 12}))),
    ...up.values.map((value, k) => label(left - 8, MAP.top + (rowOf(k) + 0.5) * height, valueText(value).replace(/^(.{22}).{2,}(.{21})$/u, "$1…$2"), {"text-anchor": "end"})),
    label(left + width * across.values.length / 2, bottom + 38, across.isList ? "" : across.name, {"font-size": 14}),
    label(0, 0, up.isList ? "" : up.name, {"font-size": 14, transform: `translate(12 ${(MAP.top + bottom) / 2}) rotate(-90)`}),
    ...isOfLeads ? [] : mapLegend(Math.min(left + 20, 400), bottom + 66, reach));
}

const thinned = variable => ({...variable, values: evenly(variable.values, MAP.most)});

function mapRows(across, up, grid, isOfLeads) {
  const head = isOfLeads ? ["quickest"] : ["setting", "rival's setting", "verdict", "speed-up", "low", "high", "caveat"];
  const values = row => isOfLeads ? [row.names]
    : [row.own?.setting.name, row.other?.setting.name, row.verdict, row.speedup, row.low, row.high, row.caveats.map(caveat => caveat.stored).join("; ")];
  return [[across.name, up.name, ...head], ...grid.map(({column, row, found}) => [across.values[column], up.values[row], ...values(found)])];
}

function showMap() {
  if (rulings.every(row => row.verdict === "unknown")) return;
  const canvas = element("div", "map");
  new Panel("map", "The map", "The subject's speed-up, each side at its best setting, or who is quickest. A dashed border marks a call "
    + "without an exact figure, and a star a caveat. Point at a cell for its settings and caveats.", panel => {
    const own = rulings.filter(row => row.contender === panel.subject());
    const isOfLeads = panel.choose("Show", [...own.length ? [["the subject's speed-up", false]] : [], ["who is quickest", true]]);
    const rows = isOfLeads ? leads.map(lead => ({...lead, rival: null, measure: "time"})) : own;
    const groups = [...groupBy(rows, row => row.problem.group), [ALL_PROBLEMS, rows]].filter(([group, members]) => variablesOf(members, group).length > 1);
    const holding = problem => groups.findIndex(([, members]) => members.some(row => row.problem === problem));
    const usual = [panel.read("Problem"), largest(problemsOf(rows))].map(holding).find(k => k >= 0);
    const [group, members] = panel.choose("Problems", groups.map(one => [one[0], one]), usual);
    const variables = variablesOf(members, group);
    // Where only the quickest is shown, the rival is no axis unless there is no other.
    const axes = variables.filter(variable => !isOfLeads || variable.name !== RIVAL || variables.length === 2).map(variable => [variable.name, variable]);
    const across = panel.choose("Across", group === ALL_PROBLEMS ? [...axes].reverse() : axes);
    const up = panel.choose("Up", axes.filter(([, variable]) => variable !== across));
    const measure = isOfLeads ? "time" : chooseCost(panel);
    const fixed = variables.filter(variable => variable !== across && variable !== up).map(variable => {
      const sizes = variable.values.map(value => members.filter(row => variable.valueOf(row) === value).length);
      const options = variable.values.map(value => [valueText(value), value]);
      return [variable, variable.name === RIVAL ? panel.choose("Against", options) : panel.choose("At " + variable.name, options, sizes.indexOf(Math.max(...sizes)))];
    });
    const [columns, lines] = [across, up].map(thinned);
    const grid = members
      .filter(found => found.measure === measure && fixed.every(([variable, value]) => variable.valueOf(found) === value))
      .map(found => ({column: columns.values.indexOf(across.valueOf(found)), row: lines.values.indexOf(up.valueOf(found)), found}))
      .filter(({column, row}) => column >= 0 && row >= 0);
    addSaveButtons(panel.bar, "map", canvas, () => csvOf(mapRows(columns, lines, grid, isOfLeads)));
    canvas.replaceChildren(drawMap(columns, lines, grid, isOfLeads));
    panel.body.replaceChildren(canvas);
  });
}
