// The first screen: one sentence, and the table of verdicts with a bar for each problem.

import { showControls } from "./controls.js";
import {
  button,
  caveatList,
  details,
  element,
  foldedCaveats,
  grouped,
  note,
  section,
} from "./dom.js";
import { page } from "./pool.js";
import { choose, chosen, onChange, problem, subject } from "./state.js";
import { drawCell, tableOf } from "./table.js";

const FIRST_LINES = 22;
const KEY = "Blue wins, and orange loses. Click a line for every rival and measure.";

/** Keeps both ends of a list that is too long. */
function evenly(items, most) {
  if (items.length <= most) return items;
  return Array.from(
    { length: most },
    (_, k) => items[Math.round((k * (items.length - 1)) / (most - 1))],
  );
}

/** A bar from the middle, on a logarithmic scale. Its figure stands on the other side. */
function drawBar({ text, aside, verdict }, reach) {
  const share = verdict.figure === null ? 0 : Math.log(verdict.figure) / Math.log(reach);
  const isAhead = verdict.figure === null ? verdict.call !== "loses" : share >= 0;
  const bar = element("span", "bar");
  bar.style.width = `${Math.abs(share) * 100}%`;
  const figure = element("span", "figure", text, aside && element("span", "aside", ` ${aside}`));
  const halves = [figure, bar].map((part) => element("span", "half", part));
  return element(
    "td",
    verdict.call,
    element("div", "speedup", ...(isAhead ? halves : halves.reverse())),
  );
}

/** The details wait until the line is opened, unless they say why a verdict is missing. */
function drawOverviewCell(cell, column, reach) {
  const brief = { ...cell, detail: cell.tone === "failed" ? cell.detail : [] };
  const node =
    column.kind === "bar" && cell.verdict ? drawBar(cell, reach) : drawCell(brief, column);
  node.title = cell.detail.join("\n");
  node.dataset.heading = [column.group, column.title].filter((part) => part).join(", ");
  return node;
}

/** The subject against each rival in each measure, with the ranges and the caveats. */
function drawOpened(table, width) {
  const caveatsOf = (cell) => cell.verdict?.caveats ?? [];
  const caveats = [...new Set(table.lines.flatMap((line) => line.cells.flatMap(caveatsOf)))];
  const marksOf = (cell) => {
    const numbers = caveatsOf(cell).map((caveat) => caveats.indexOf(caveat) + 1);
    const word = cell.verdict?.figure ? ` ${cell.verdict.call}` : "";
    return element("span", "", word, element("sup", "", numbers.sort((a, b) => a - b).join(", ")));
  };
  const holder = element("td", "", tableOf(table, marksOf), caveatList(caveats));
  holder.colSpan = width;
  return element("tr", "opened", holder);
}

function drawHead(columns) {
  const groups = element("tr", "groups", element("th"), element("th"));
  for (const [k, { group }] of columns.entries()) {
    if (k > 0 && columns[k - 1].group === group) groups.lastChild.colSpan++;
    else groups.append(element("th", group ? "group" : "", group));
  }
  const titles = columns.map(({ kind, title }) =>
    element("th", kind === "bar" ? "middle" : kind, title),
  );
  return element(
    "thead",
    "",
    groups,
    element("tr", "", element("th", "", "problem"), element("th", "number", "n"), ...titles),
  );
}

function drawLine(line, isFirstOfFamily, cells, body) {
  const isOpened = chosen("opened") !== null && line.problem === problem();
  const name = element(
    "td",
    isFirstOfFamily ? "problem" : "problem repeated",
    element("span", "", line.problem.label),
  );
  const row = element(
    "tr",
    isFirstOfFamily ? "line first" : "line",
    name,
    element("td", "number size", grouped(line.problem.n)),
    ...cells,
  );
  const toggle = () => {
    const place = [...body.querySelectorAll(".line")].indexOf(row);
    choose({ Problem: line.problem.name, opened: isOpened ? null : "yes" }, body);
    body.querySelectorAll(".line")[place]?.focus({ preventScroll: true });
  };
  row.tabIndex = 0;
  row.addEventListener("click", toggle);
  row.addEventListener("keydown", (event) => event.key === "Enter" && toggle());
  return isOpened && line.details ? [row, drawOpened(line.details, row.children.length)] : [row];
}

function drawOverview({ columns, lines: all }, body) {
  const lines = chosen("lines") === "all" ? all : evenly(all, FIRST_LINES);
  const barColumn = columns.findIndex((column) => column.kind === "bar");
  const figures = lines.map((line) => line.cells[barColumn].verdict?.figure ?? 1);
  const reach = figures.reduce((most, figure) => Math.max(most, figure, 1 / figure), 2);
  const rows = lines.flatMap((line, k) => {
    const cells = line.cells.map((cell, column) => drawOverviewCell(cell, columns[column], reach));
    return drawLine(line, line.problem.label !== lines[k - 1]?.problem.label, cells, body);
  });
  return [
    element("table", "overview", drawHead(columns), element("tbody", "", ...rows)),
    lines.length < all.length &&
      button(`Show all ${grouped(all.length)} problems`, () => choose({ lines: "all" }, body)),
  ];
}

export function showAnswer({ introduction, views }) {
  if (page.subjects.length === 0) return;
  const bar = element("div", "controls");
  const body = element("div");
  section(introduction.id, null, bar, body);
  const draw = () => {
    const own = subject();
    const options = page.subjects.map(({ contender }) => ({
      text: contender.label,
      changes: { Subject: contender.name },
    }));
    showControls(bar, [{ name: "Subject", options, selected: page.subjects.indexOf(own) }]);
    const others = page.subjects.filter((one) => one !== own && one.isUsual && own.isUsual);
    const view = views.find((one) => one.subject === own.contender);
    const table = view
      ? [
          ...drawOverview(view.picture, body),
          note(`${view.caption.join(" ")} ${KEY} ${page.tuning}`),
          foldedCaveats(view.caveats),
          details("How a verdict is reached", note(introduction.note)),
        ]
      : [];
    body.replaceChildren(
      element(
        "div",
        "",
        element("p", "verdict", own.answer),
        ...others.map((one) => note(one.answer)),
        ...table,
      ),
    );
  };
  draw();
  onChange(draw);
}
