// The reader's choices. The subject, the problem and "Settings" hold for the whole page, and any other for its section.

const SHARED = ["Subject", "Problem", "Settings"];
const choices = new Map();
const panels = [];

function setChoice(key, value) {
  choices.set(key, value);
  panels.filter(panel => panel.keys.has(key)).forEach(panel => panel.redraw());
}

const SUBJECTS = contenders.filter(contender => !contender.isSuperseded || data.subjects.includes(contender.name));
const largest = list => list.reduce((best, problem) => (problem.n - best.n || best.index - problem.index) > 0 ? problem : best);

/** A section that `draw` fills, now and whenever a choice that it has read changes. */
class Panel {
  constructor(id, heading, note, draw) {
    this.id = id;
    this.draw = draw;
    this.bar = element("div", "controls");
    this.body = element("div");
    this.section = section(id, heading, note);
    this.section.append(this.bar, this.body);
    panels.push(this);
    this.redraw();
  }

  redraw() {
    const focused = this.bar.contains(document.activeElement) ? document.activeElement.name : null;
    this.keys = new Set();
    this.bar.replaceChildren();
    this.draw(this);
    [...this.bar.querySelectorAll("select")].find(list => list.name === focused)?.focus();
  }

  read(key) {
    this.keys.add(key);
    return choices.get(key);
  }

  list(name, texts, selected, onChange) {
    const list = element("select", "", ...texts.map(text => element("option", "", text)));
    list.name = name;
    list.selectedIndex = selected;
    list.addEventListener("change", () => onChange(list.selectedIndex));
    if (texts.length > 1 || SHARED.includes(name) || name === "Family") this.bar.append(element("label", "", name + " ", list));
  }

  /** Offers pairs of a text and a value, and returns the chosen value. A choice is kept for as long as it is offered. */
  choose(name, options, usual = 0) {
    const key = SHARED.includes(name) ? name : `${this.id} ${name}`;
    const kept = options.findIndex(([text]) => text === this.read(key));
    const selected = kept < 0 ? usual : kept;
    this.list(name, options.map(([text]) => text), selected, k => setChoice(key, options[k][0]));
    return options[selected][1];
  }

  chooseAmong(name, values, usual = 0) {
    return this.choose(name, values.map(value => [String(value), value]), usual);
  }

  /** Offers problems, or groups of them, and returns the group of the page's problem, or else of the largest. */
  chooseProblems(name, candidates, nameOf) {
    const groups = [...groupBy([...new Set(candidates)].sort((a, b) => a.index - b.index), nameOf)];
    const holding = problem => problem ? groups.findIndex(([text]) => text === nameOf(problem)) : -1;
    const kept = holding(this.read("Problem"));
    const selected = kept < 0 ? holding(largest(candidates)) : kept;
    this.list(name, groups.map(([text]) => text), selected, k => setChoice("Problem", largest(groups[k][1])));
    return groups[selected][1];
  }

  chooseProblem(candidates) {
    return this.chooseProblems("Problem", candidates, problem => problem.title)[0];
  }

  /** Tells whether all settings are shown, and not just each contender's best. */
  choosesAll() {
    return settings.length > SUBJECTS.length && this.choose("Settings", [["each contender's best", false], ["all", true]]);
  }

  subject() {
    const label = this.read("Subject");
    return SUBJECTS.find(one => label ? one.label === label : one.name === data.subjects[0]);
  }

  /** Sorts things that each have a contender, and perhaps a setting. */
  subjectFirst(items, settingOf) {
    const subject = this.subject();
    const rank = item => settingOf(item).contender === subject ? 0 : 1 + settingOf(item).contender.index;
    return [...items].sort((a, b) => rank(a) - rank(b) || settingOf(a).index - settingOf(b).index);
  }
}
