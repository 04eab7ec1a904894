// The first screen: one sentence, and for each problem a bar against the best ij_gap and who is quickest.

const FIRST_LINES = 22;

const swatch = contender => Object.assign(element("span", "swatch"), {style: `background: ${contender.colour}`});

/** A bar from the middle, on a logarithmic scale. Its figure stands on the other side. */
function speedupBar(ruling, reach) {
  if (!ruling) return element("td");
  const share = ruling.figure === null ? 0 : Math.log(ruling.figure) / Math.log(reach);
  const isAhead = ruling.figure === null ? ruling.verdict !== "loses" : share >= 0;
  const bar = element("span", "bar");
  bar.style.width = `${Math.min(1, Math.abs(share)) * 100}%`;
  const halves = [element("span", "figure", ruling.text), bar].map(part => element("span", "half", part));
  return element("td", "", element("div", `speedup ${ruling.verdict}`, ...isAhead ? halves : halves.reverse()));
}

/** The subject against each rival in each measure, with the ranges and the caveats. */
function verdictDetails(own) {
  const caveats = distinct(own.flatMap(row => row.caveats), caveat => caveat);
  const cell = row => element("td", `verdict-${row.verdict}`, element("b", "", row.figure === null ? "" : row.verdict + " "), row.text,
    element("sup", "", row.caveats.map(caveat => caveats.indexOf(caveat) + 1).sort((a, b) => a - b).join(", ")),
    row.measure === "time" && row.speedup !== null && row.low !== null && row.high !== null ? ` (${digits(row.low)} to ${digits(row.high)})` : null,
    row.own && row.other ? element("small", "", `${row.own.label} against ${row.other.label}`) : null);
  const lines = [...groupBy(own, row => row.rival)].sort(([a], [b]) => rivalRank(a) - rivalRank(b))
    .map(([rival, rows]) => [rivalLabel(rival), ...Object.keys(MEASURES).map(measure => cell(rows.find(row => row.measure === measure)))]);
  const holder = element("td", "", table(["against", ...Object.keys(MEASURES)], lines), caveatList(caveats));
  holder.colSpan = 6;
  return element("tr", "opened", holder);
}

const rivalRank = rival => rival === bestGap ? -2 : rival === null ? -1 : rival.index;
const caveatList = caveats => element("ol", "caveats", ...caveats.map(caveat => element("li", "", caveat.text)));

function overview(panel, subject, shown, byProblem) {
  const inTime = (problem, rival) => byProblem.get(problem)?.find(row => row.measure === "time" && row.rival === rival);
  const rival = shown.some(lead => inTime(lead.problem, bestGap)) ? bestGap : null;
  const reach = Math.max(2, ...shown.map(lead => inTime(lead.problem, rival)?.figure || 1).map(figure => Math.max(figure, 1 / figure)));
  const lines = shown.flatMap(({problem, leaders, isOpen, names}, k) => {
    const overAll = inTime(problem, null);
    const isNew = problem.label !== shown[k - 1]?.problem.label;
    const line = element("tr", isNew ? "line first" : "line",
      element("td", "", isNew ? problem.label : ""), element("td", "number", whole(problem.n)),
      speedupBar(inTime(problem, rival), reach),
      element("td", overAll?.verdict === "wins" ? "best" : "", isOpen ? null : swatch(leaders[0].contender), names),
      element("td", "number", !isOpen && leaders.length === 1 ? leaders[0].text : ""),
      element("td", "number", overAll?.verdict === "loses" ? overAll.rivalsText : overAll?.verdict === "tie" ? "tie" : ""));
    const isOpened = panel.read("opened") === problem && byProblem.has(problem);
    const toggle = () => {
      setChoice("Problem", problem);
      setChoice("opened", isOpened ? null : problem);
      panel.body.querySelectorAll(".line")[k].focus();
    };
    Object.assign(line, {tabIndex: 0, onclick: toggle, onkeydown: event => { if (event.key === "Enter") toggle(); }});
    line.title = leaders.map(row => (row.own ?? row.contender).label).join("\n");
    return isOpened ? [line, verdictDetails(byProblem.get(problem))] : [line];
  });
  const head = [["", "problem"], ["number", "n"], ["middle", `speed-up in time over ${rival ? "the " : ""}${rivalLabel(rival)}`],
    ["", "quickest of all"], ["number", "ahead of\nthe next"], ["number", `ahead of\n${subject.label}`]];
  return element("table", "overview",
    element("thead", "", element("tr", "", ...head.map(([className, text]) => element("th", className, text)))), element("tbody", "", ...lines));
}

function searchNote() {
  const searched = sum(outcomes, outcome => outcome.searchSeconds ?? 0);
  return searched === 0 ? "" : ` Tuned times leave out their searches, which took ${seconds(searched)} of CPU time`
    + ` beside ${seconds(sum(outcomes, outcome => outcome.cpuSeconds ?? 0))} for the runs.`;
}

function showAnswer() {
  if (!outcomes.some(isSolved)) {
    section("answer").append(element("p", "verdict", "No run was solved, so there is nothing to compare. The reasons are listed below."));
    return;
  }
  new Panel("answer", null, null, panel => {
    const subject = panel.choose("Subject", SUBJECTS.map(one => [one.label, one]), SUBJECTS.indexOf(panel.subject()));
    const others = data.subjects.includes(subject.name) ? SUBJECTS.filter(one => one !== subject && data.subjects.includes(one.name)) : [];
    panel.body.replaceChildren(element("p", "verdict", subject.answer), ...others.map(one => element("p", "note", one.answer)));
    if (leads.length === 0) return;
    const own = rulings.filter(row => row.contender === subject);
    const shown = panel.read("all lines") ? leads : evenly(leads, FIRST_LINES);
    const caveats = distinct(own.filter(row => row.measure === "time" && rivalRank(row.rival) < 0).flatMap(row => row.caveats), caveat => caveat);
    panel.body.append(
      overview(panel, subject, shown, groupBy(own, row => row.problem)),
      shown.length < leads.length ? button(`Show all ${whole(leads.length)} problems`, () => setChoice("all lines", true)) : "",
      element("p", "note", "Blue wins, orange loses, and ≈ is too close to call. Click a line for every rival and measure." + searchNote()),
      caveats.length ? details(`${count(caveats.length, "caveat")} on these verdicts`, caveatList(caveats)) : "",
      details("How a verdict is reached", element("p", "note",
        "A speed-up is the rival's cost divided by the subject's, each at its best setting, as a geometric mean over the guesses that both "
        + "ran from. Time is that of the method alone. A cost is a range, and a win needs the whole range of the ratio above 1. A run that was "
        + "cut off costs at least what it had spent, which gives a bound and no figure. An iteration of mD-SPM makes n·m updates and one of "
        + "2D-DSPM makes 2n, so iterations alone favour a large m.")));
  });
}
