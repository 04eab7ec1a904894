// The heat map of speed-ups, over any two things that the sweep varied.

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

/** Returns the things that vary among some contests. Those of the problem come first. */
function variablesOf(own, group) {
  const along = (side, name) => ({name, side, valueOf: contest => contest[side].numbers.get(name)});
  const names = side => [...new Set(distinct(own, contest => contest[side]).flatMap(item => [...item.numbers.keys()]))];
  return [
    ...group === ALL_PROBLEMS ? [{name: "problem", side: "problem", valueOf: contest => contest.problem.title}]
      : names("problem").map(name => along("problem", name)),
    ...names("setting").map(name => along("setting", name)),
  ].map(variable => {
    const values = distinct(own, variable.valueOf).filter(value => value !== undefined);
    return {...variable, values: variable.name === "problem" ? values : values.sort((a, b) => a - b)};
  }).filter(variable => variable.values.length > 1);
}

const valueText = value => typeof value === "string" ? value : Number.isInteger(value) ? whole(value) : tick(value);

const standing = ({ratio, verdict}) => ratio ?? (verdict === "ALONE" ? 0 : -1);

/** As in the answer: a control leads only where nothing else ran, and a figure beats a failure. */
const leaderOf = own => own.reduce((a, b) => (a.isControl - b.isControl || standing(b) - standing(a)) > 0 ? b : a);

function cellText({verdict, ratio, isBound, errorDigits}) {
  if (ratio === null) return {FAILS: "fails", MIXED: "mixed", ALONE: "only it solves", NONE: "neither"}[verdict];
  return `${isBound ? "over " : verdict === "CLOSE" || verdict === "TIE" ? "≈ " : ""}${digits(ratio)}×${errorDigits ? " *" : ""}`;
}

function mapCell(contest, x, y, width, height, reach) {
  const {verdict, ratio, low, high, isBound} = contest;
  const isCalled = ["WINS", "LOSES", "OUTLASTS"].includes(verdict);
  const strength = isCalled ? Math.log(ratio) / Math.log(reach) : 0;
  const ink = {fill: Math.abs(strength) > 0.6 ? "#fff" : "#1c1f23"};
  const interval = low === null ? "" : `${digits(low)} to ${digits(high)}`;
  const detail = interval || (contest.measure === "time" && ratio !== null && !isBound ? "timed once" : "");
  const box = {x: x + 1, y: y + 1, width: width - 2, height: height - 2};
  const hasDetail = detail && width >= 84 && height >= 36;
  return shape("g", {class: "cell " + verdict.toLowerCase()},
    shape("title", {}, `${contest.problem.title}, ${contest.setting.name}: ${cellText(contest)}${detail ? ` (${detail})` : ""}`),
    shape("rect", {...box, fill: isCalled ? shade(strength) : ratio === null ? "url(#failed)" : "url(#close)"}),
    ...isBound ? [shape("rect", {x: x + 3, y: y + 3, width: width - 6, height: height - 6, fill: "none", stroke: ink.fill, "stroke-dasharray": "4 3"})] : [],
    ...width >= 56 ? [label(x + width / 2, y + height / 2 - (hasDetail ? 7 : 0), cellText(contest), {...ink, "font-weight": 600})] : [],
    ...hasDetail ? [label(x + width / 2, y + height / 2 + 10, detail, {...ink, "font-size": 11})] : []);
}

function mapLegend(x, y, reach) {
  const steps = [-1, -0.75, -0.5, -0.25, 0, 0.25, 0.5, 0.75, 1];
  const key = (at, fill, text) => [shape("rect", {x: at, y, width: 26, height: 16, fill, stroke: "#8a9099"}), label(at + 32, y + 9, text, {"text-anchor": "start"})];
  return [
    ...steps.map((strength, k) => shape("rect", {x: x + 32 * k, y, width: 32, height: 16, fill: shade(strength)})),
    label(x + 16, y + 28, `1/${whole(reach)}, loses`), label(x + 144, y + 28, "1"), label(x + 272, y + 28, `${whole(reach)}, wins`),
    ...key(x + 330, "url(#close)", "too close to call"), ...key(x + 490, "url(#failed)", "no figure: one or both failed, or mixed"),
  ];
}

function drawMap(across, up, grid) {
  const left = 44 + 7 * Math.min(44, Math.max(...up.values.map(value => valueText(value).length)));
  const width = Math.min(MAP.widest, (MAP.width - left) / across.values.length);
  const height = Math.max(18, Math.min(MAP.tallest, 900 / up.values.length));
  const bottom = MAP.top + height * up.values.length;
  // The scale is the same on both sides of 1.
  const reach = 2 ** Math.ceil(grid.reduce((most, {contest}) => Math.max(most, Math.abs(Math.log2(contest.ratio ?? 1))), 1));
  const stripes = (id, ground, path) => shape("pattern", {id, width: 8, height: 8, patternUnits: "userSpaceOnUse"},
    shape("rect", {width: 8, height: 8, fill: ground}), shape("path", {d: path, stroke: "#c3c7cd"}));
  const rowOf = k => up.name === "problem" ? k : up.values.length - 1 - k;
  const every = Math.ceil(7 * Math.max(...across.values.map(value => valueText(value).length + 1)) / width);
  return shape("svg", {viewBox: `0 0 ${MAP.width} ${bottom + MAP.legend}`, "font-family": "sans-serif", "font-size": 13, fill: "#1c1f23", role: "img"},
    shape("defs", {}, stripes("close", "#fff", "M0 8L8 0"), stripes("failed", "#dfe1e5", "M0 8L8 0M0 0L8 8")),
    ...grid.map(({column, row, contest}) => mapCell(contest, left + column * width, MAP.top + rowOf(row) * height, width, height, reach)),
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
  const studies = [...groupBy(contests, contest => contest.setting.method)].flatMap(([method, own]) =>
    [...groupBy(own, contest => contest.problem.group), [ALL_PROBLEMS, own]]
      .map(([group, members]) => ({method, group, members, variables: variablesOf(members, group)})))
    .filter(({members, variables}) => variables.length > 1 && members.some(contest => contest.verdict !== "NONE"));
  if (studies.length === 0) return;
  const parent = section("map", "The map", "The speed-up of the best setting in each cell, with its 95% interval. A dashed border marks a bound, where "
    + "the baseline hit its limit. A star marks runs that ended at errors ten or more times apart.");
  const isSeveral = distinct(studies, study => study.method).length > 1;
  const choices = element("div"), canvas = element("div", "map");
  const plain = values => values.map(value => [valueText(value), value]);
  let rows;

  function draw({members}, across, up, measure, baseline, fixed) {
    const chosen = members.filter(contest => contest.measure === measure && contest.baseline === baseline
      && fixed.every(([variable, value]) => variable.valueOf(contest) === value));
    const grid = [...groupBy(chosen, contest => `${across.values.indexOf(across.valueOf(contest))} ${up.values.indexOf(up.valueOf(contest))}`)]
      .map(([place, own]) => ({column: Number(place.split(" ")[0]), row: Number(place.split(" ")[1]), contest: leaderOf(own)}))
      .filter(({column, row}) => column >= 0 && row >= 0);
    rows = [[across.name, up.name, "setting", "verdict", "speed-up", "low", "high", "bound"], ...grid.map(({column, row, contest}) => [
      across.values[column], up.values[row], contest.setting.name, contest.verdict.toLowerCase(),
      contest.isBound ? null : contest.ratio, contest.low, contest.high, contest.isBound ? contest.ratio : null])];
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
    const study = choose(bar, "Problems", studies.map(one => [one.group + (isSeveral ? `: ${one.method}` : ""), one]));
    const axes = study.variables.map(variable => [variable.name, variable]);
    const across = choose(bar, "Across", study.group === ALL_PROBLEMS ? [...axes].reverse() : axes);
    const up = choose(bar, "Up", axes.filter(([, variable]) => variable !== across));
    const measure = choose(bar, "Measure", plain(["time", "updates", "iterations"]));
    const rank = baseline => baseline === BEST_GAP ? 0 : baseline === "" ? 1 : 2;
    const baseline = choose(bar, "Baseline", distinct(study.members, contest => contest.baseline).sort((a, b) => rank(a) - rank(b))
      .map(name => [["best ij_gap", "quickest of all others", `best ${name}`][rank(name)], name]));
    const fixed = study.variables.filter(variable => variable.side === "problem" && variable !== across && variable !== up)
      .map(variable => {
        const sizes = variable.values.map(value => study.members.filter(contest => variable.valueOf(contest) === value).length);
        return [variable, choose(bar, "At " + variable.name, plain(variable.values), sizes.indexOf(Math.max(...sizes)))];
      });
    addSaveButtons(bar, "map", canvas, () => csvOf(rows));
    choices.replaceChildren(bar);
    draw(study, thinned(across), thinned(up), measure, baseline, fixed);
  }

  parent.append(choices, canvas);
  rebuild();
}
