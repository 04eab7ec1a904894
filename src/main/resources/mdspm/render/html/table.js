// Draws a table.

import { element } from "./dom.js";
import { subject } from "./state.js";

const alignment = (column) => (column.kind === "text" ? "" : "number");

/** `marks` is a node that follows the text. */
export function drawCell(cell, column, marks) {
  const swatch = cell.colour && element("span", "swatch");
  if (swatch) swatch.style.background = cell.colour;
  return element(
    "td",
    `${alignment(column)} ${cell.tone} ${cell.verdict?.call ?? ""}`,
    swatch,
    element("span", "figure", cell.text),
    marks,
    cell.aside && element("span", "aside", ` ${cell.aside}`),
    ...cell.detail.map((line) => element("small", "", line)),
  );
}

function drawHeading(column) {
  return element(
    "th",
    alignment(column),
    [column.group, column.title].filter((part) => part).join("\n"),
  );
}

/** Returns the places of the columns, with those of the subject first. */
function order({ columns }) {
  const isOther = (k) => columns[k].contender !== subject().contender;
  return [...columns.keys()].sort((a, b) => isOther(a) - isOther(b));
}

/** `marksOf` gives what follows the text of a cell. */
export function tableOf(table, marksOf = () => null) {
  const places = table.columns.some((column) => column.contender)
    ? order(table)
    : [...table.columns.keys()];
  const hasProblems = table.lines.some((line) => line.problem);
  const head = element(
    "tr",
    "",
    hasProblems && element("th", "", "problem"),
    ...places.map((k) => drawHeading(table.columns[k])),
  );
  const lines = table.lines.map(({ problem, cells }) =>
    element(
      "tr",
      "",
      problem && element("td", "problem", problem.title.replaceAll(" = ", "\u00a0=\u00a0")),
      ...places
        .filter((k) => k < cells.length)
        .map((k) => drawCell(cells[k], table.columns[k], marksOf(cells[k]))),
    ),
  );
  return element(
    "div",
    "scroll",
    element("table", "", element("thead", "", head), element("tbody", "", ...lines)),
  );
}

export function drawTable(holder, { picture: table }) {
  holder.replaceChildren(tableOf(table));
  const head = [
    "problem",
    ...table.columns.map((column) => `${column.group} ${column.title}`.trim()),
  ];
  return {
    rows: () => [
      head,
      ...table.lines.map((line) => [line.problem.name, ...line.cells.map((cell) => cell.text)]),
    ],
  };
}
