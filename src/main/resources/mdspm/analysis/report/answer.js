// The answer: for each family, where a subject wins and where it loses.

const subjectName = subject => subject.replace(/^mdspm\b/, "mD-SPM");

function headline(subject, answers) {
  const families = (stretchesOf, verdict) =>
    answers.filter(answer => stretchesOf(answer).some(stretch => stretch.verdict === verdict)).length || "none";
  const ahead = measure => families(answer => answer.overBestGap[measure], "wins");
  const total = count(answers.length, "family", "families");
  const overAll = families(answer => answer.overAllOthers, "wins");
  const open = families(answer => answer.overAllOthers, "unknown");
  return `At its best setting and at some size, ${subjectName(subject)} `
    + (answers.some(answer => answer.overBestGap.time.length)
      ? `beats the best ij_gap in iterations on ${ahead("iterations")} of ${total} of problems, in updates on ${ahead("updates")}, `
        + `and in time on ${ahead("time")}. It is quicker than every other method on ${overAll}.`
      : `is quicker than every other method on ${overAll} of ${total} of problems.`)
    + (open === "none" ? "" : ` On ${open}, that is unknown at some size.`);
}

function showAnswer() {
  const parent = section("answer", "The answer");
  if (!data.outcomes.some(isSolved) || data.answers.length === 0) {
    parent.append(element("p", "verdict", data.outcomes.some(isSolved)
      ? "There is nothing to compare: no problem was run by both the subject and another method."
      : "No run was solved, so there is nothing to compare. The reasons are listed below."));
    return;
  }
  const caveats = [];
  const mark = text => caveats.indexOf(text) + 1 || caveats.push(text);
  const stretchesCell = stretches => element("td", "stretches", ...stretches.map(({verdict, claim, evidence, caveats: own}) => {
    const marks = element("sup", "", own.map(mark).sort((a, b) => a - b).join(", "));
    marks.title = own.join("\n");
    return element("div", verdict, element("b", "", claim), " ", marks, element("small", "", evidence));
  }));
  const bySubject = groupBy(data.answers, answer => answer.subject);
  const measures = data.answers.some(answer => answer.overBestGap.time.length) ? ["time", "updates", "iterations"] : [];
  const lines = data.answers.map(({family, subject, overBestGap, overAllOthers, quickest}) => [
    family + (bySubject.size > 1 ? `: ${subject}` : ""),
    ...measures.map(measure => stretchesCell(overBestGap[measure])),
    stretchesCell(overAllOthers),
    element("td", "stretches", ...quickest.map(text => element("div", "", element("small", "", text)))),
  ]);
  parent.append(
    ...[...bySubject].map(([subject, answers]) => element("p", "verdict", headline(subject, answers))),
    table(["family", ...measures.map((measure, k) => k ? measure : "time,\nagainst the best ij_gap"), "time,\nagainst all others", "quickest of all"], lines),
    element("ol", "caveats", ...caveats.map(text => element("li", "", text))),
    element("p", "note", "A speed-up is the rival's cost divided by the subject's, each at its best setting, as a geometric mean over the "
      + "guesses that both ran from. Time is that of the method alone. A cost is a range, and a win needs the whole range of the ratio, in "
      + "brackets, above 1. A run that was cut off costs at least what it had spent, which gives a bound and no figure. An iteration of "
      + "mD-SPM makes n·m updates and one of dspm2d makes 2n, so iterations alone favour a large m."));
  const searched = sum(data.outcomes, outcome => outcome.searchSeconds ?? 0);
  if (searched > 0) {
    parent.append(element("p", "note", "The time of a setting marked best is that of one run with the value that was found. It leaves out the "
      + `search. The searches took ${seconds(searched)} of CPU time, and the runs ${seconds(sum(data.outcomes, outcome => outcome.cpuSeconds ?? 0))}.`));
  }
}
