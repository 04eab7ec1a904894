// The buttons that save a view, under a name that says what it shows.

import { button, element } from "./dom.js";
import { page } from "./pool.js";
import { subject } from "./state.js";

const LONGEST_NAME = 180;

function fileName(id, view) {
  const parts = [
    page.title,
    id,
    subject().contender.name,
    view.scope.label,
    ...view.choices.map((choice) => choice.option),
  ];
  const words = parts
    .join(" ")
    .toLowerCase()
    .replace(/(?<=\d),(?=\d{3})/g, "");
  return words
    .match(/[a-z0-9]+(?:\.\d+)?/g)
    .join("-")
    .slice(0, LONGEST_NAME);
}

function download(name, type, content) {
  const link = element("a");
  link.href = URL.createObjectURL(new Blob([content], { type }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 10000);
}

/** An apostrophe keeps a spreadsheet from taking a text for a formula. */
function csvCell(value) {
  if (typeof value !== "string") return value ?? "";
  return `"${value.replace(/^(?=\s*[-=+@])/, "'").replaceAll('"', '""')}"`;
}

/** Each row also names the problems and the subject, so that the file stands alone. */
function csv(view, [head, ...rows]) {
  const about = [view.scope.label, subject().contender.name];
  const lines = [[...head, "problems", "subject"], ...rows.map((row) => [...row, ...about])];
  return lines.map((line) => `${line.map(csvCell).join(",")}\n`).join("");
}

/** `drawing` has the functions `rows`, and `svg` unless it is a table. */
export function saveButtons(id, view, drawing) {
  const name = fileName(id, view);
  const saveSvg = () => download(`${name}.svg`, "image/svg+xml", drawing.svg());
  const saveData = () => download(`${name}.csv`, "text/csv", csv(view, drawing.rows()));
  return [...(drawing.svg ? [button("Save SVG", saveSvg)] : []), button("Save data", saveData)];
}
