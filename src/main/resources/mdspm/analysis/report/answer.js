// The answer: for each family, where a method wins and where it loses.

const VERDICT_STYLES = {WINS: "win", OUTLASTS: "win bound", UNFINISHED: "bound", LOSES: "loss", FAILS: "loss"};

const isWin = stretch => stretch.verdict === "WINS" || stretch.verdict === "OUTLASTS";
const methodName = method => method === "mdspm" ? "mD-SPM" : method;

function stretchesCell(stretches = []) {
  return element("td", "stretches", ...stretches.map(({verdict, claim, evidence, caveat}) =>
    element("div", VERDICT_STYLES[verdict] ?? "", element("b", "", claim), " ", element("small", "", evidence),
      caveat ? element("small", "caveat", caveat) : null)));
}

function headline(method, answers) {
  const families = (stretchesOf, wanted) => answers.filter(answer => stretchesOf(answer).some(wanted)).length || "none";
  const ahead = measure => families(answer => answer.overBestGap[measure], isWin);
  const close = families(answer => answer.overBestGap.time, stretch => stretch.verdict === "CLOSE");
  return `At its best setting and at some size, ${methodName(method)} beats the best ij_gap in iterations on ${ahead("iterations")} of `
    + `${count(answers.length, "family", "families")} of problems, in updates on ${ahead("updates")}, and in time on ${ahead("time")}. `
    + (close === "none" ? "" : `On ${close}, some time is too close to call. `)
    + `It is quicker than every other method on ${families(answer => answer.overAllOthers, isWin)}.`;
}

function showAnswer() {
  const parent = section("answer", "The answer");
  if (!data.outcomes.some(isSolved)) {
    parent.append(element("p", "verdict", "No run was solved, so there is nothing to compare. The reasons are listed below."));
    return;
  }
  const compared = data.answers.filter(answer => answer.overBestGap.iterations?.some(stretch => stretch.verdict !== "NONE"));
  const headlines = [...groupBy(compared, answer => answer.method)].map(([method, answers]) => headline(method, answers));
  if (headlines.length === 0) headlines.push("There is no comparison: no problem was run by both mdspm and dspm2d from the same guess, and solved.");
  const isSeveral = distinct(data.answers.filter(answer => answer.method), answer => answer.method).length > 1;
  const lines = data.answers.map(({family, method, overBestGap, overAllOthers, quickest}) => [
    family + (isSeveral && method ? `: ${method}` : ""),
    ...["time", "updates", "iterations"].map(measure => stretchesCell(overBestGap[measure])),
    stretchesCell(overAllOthers),
    element("td", "stretches", ...(quickest.length ? quickest : ["none solved"]).map(text => element("div", "", element("small", "", text)))),
  ]);
  parent.append(
    ...headlines.map(text => element("p", "verdict", text)),
    table(["family", "time,\nover the best ij_gap", "updates", "iterations", "time, over the\nquickest other method", "quickest of all methods"], lines),
    element("p", "note", "A speed-up is the baseline's cost divided by the method's, at the best setting for each size, as a geometric mean over "
      + "the guesses. Time is that of the method alone. It is called only where its 95% interval, in brackets, leaves out 1; where the runs "
      + "were timed once, only beyond a factor of 3. \"Over\" marks a bound: the baseline hit its limit first. The best ij_gap is the dspm2d "
      + "run with the fewest iterations. An iteration of mD-SPM makes n·m updates and one of dspm2d makes 2n, so iterations alone favour a "
      + "large m. The cyclic and random selections are controls, and count here only where no greedy one ran."));
}
