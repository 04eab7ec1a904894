// Puts the sections of the report in order.

import { showAnswer } from "./answer.js";
import { showChart } from "./chart.js";
import { details, element, note, section } from "./dom.js";
import { page } from "./pool.js";
import { tableOf } from "./table.js";

function showHeading() {
  document.title = `${page.title}: mD-SPM sweep`;
  const alerts = page.alerts.map((text) => element("p", "alert", text));
  document.querySelector("main").append(element("h1", "", page.title), note(page.lead), ...alerts);
}

function showFailures() {
  const { failures, warnings } = page;
  const explanation =
    "A suspect run passed its criterion while its error was still large. None of these wins a comparison.";
  section(
    "failures",
    "Runs that failed, were skipped or are suspect",
    ...(failures.lines.length ? [note(explanation), tableOf(failures)] : [note("There are none.")]),
    ...(warnings.lines.length ? [element("h3", "", "Warnings"), tableOf(warnings)] : []),
  );
}

function showProvenance() {
  const jobs = page.submissions.map(({ time, fileName, job, environment }, k) => {
    const when = time.replace(/^(\d{4})(\d\d)(\d\d)T(\d\d)(\d\d).*/, "$1-$2-$3 $4:$5 UTC");
    const node = details(
      `${fileName}, submitted ${when}`,
      element("pre", "", job),
      element("pre", "", environment),
    );
    node.open = k === 0;
    return node;
  });
  const credit = note("The plots are drawn by Apache ECharts, under the Apache License 2.0.");
  section("provenance", "Job, versions and hardware", tableOf(page.machines), ...jobs, credit);
}

const [answer, ...charts] = page.sections;
showHeading();
showAnswer(answer);
if (page.sampling.length) section("sampling", "What is sampled", ...page.sampling.map(note));
charts.forEach(showChart);
showFailures();
showProvenance();
