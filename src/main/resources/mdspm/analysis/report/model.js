// The embedded data. Study.java names its lists and their fields.

const data = JSON.parse(document.getElementById("data").textContent);

/** A list comes as its fields' names and rows of values. Where a field is another record, it has its position. */
const lists = {};
const LINKS = {
  problem: "problems", contender: "contenders", rival: "contenders", setting: "settings", entry: "entries", own: "entries",
  other: "entries", caveats: "caveats", leaders: "rulings",
};

function recordsOf({names, rows}) {
  const follow = (name, value) => Array.isArray(value) ? value.map(item => follow(name, item))
    : value?.names ? recordsOf(value) : name in LINKS && value !== null ? lists[LINKS[name]][value] : value;
  return rows.map((row, index) => ({index, ...Object.fromEntries(names.map((name, k) => [name, follow(name, row[k])]))}));
}

const [problems, contenders, settings, entries, , rulings, leads, curves, searches, profiles, outcomes] =
  ["problems", "contenders", "settings", "entries", "caveats", "rulings", "leads", "curves", "searches", "profiles", "outcomes"]
    .map(name => lists[name] = recordsOf(data[name]));

leads.forEach(lead => lead.names = data.leaders[lead.index]);

for (const problem of problems) {
  problem.numbers = new Map(Object.entries(problem.columns));
  // A job may call a parameter n.
  Object.entries(JSON.parse(problem.parameters ?? "{}"))
    .forEach(([name, value]) => problem.numbers.set(name in problem.columns ? "parameter " + name : name, value));
}

const solvedEntries = entries.filter(entry => entry.solved > 0);
const bestGap = contenders.find(contender => contender.name === "dspm2d");
const rivalLabel = rival => rival === null ? "all others" : rival === bestGap ? "best ij_gap" : rival.label;

const MEASURES = {time: "time of the method (s)", updates: "updates", iterations: "iterations"};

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

/** Keeps both ends of a list that is too long. */
const evenly = (items, most) => items.length <= most ? items
  : Array.from({length: most}, (_, k) => items[Math.round(k * (items.length - 1) / (most - 1))]);
