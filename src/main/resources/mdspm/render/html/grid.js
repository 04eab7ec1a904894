// Draws a map. Its cells are never narrower than their text; a wide map scrolls.

import { element, grouped, shape } from "./dom.js";
import { captionedSvg } from "./svg.js";

const INK = "#1c1f23";
const LOSS_COLOUR = [179, 88, 6];
const WIN_COLOUR = [33, 102, 172];
const EVEN_COLOUR = [247, 247, 247];
const CHARACTER_WIDTH = 7.5;
const LONGEST_ROW_LABEL = 44;
const WIDEST_CELL = 150;
const TALLEST_CELL = 48;
const LEGEND = { width: 330, height: 84 };

function label(x, y, text, attributes = {}) {
  return shape(
    "text",
    { x, y, "text-anchor": "middle", "dominant-baseline": "middle", ...attributes },
    text,
  );
}

const widthOf = (texts) => CHARACTER_WIDTH * Math.max(...texts.map((text) => text.length));

/** Orange to blue through white, for a strength from -1 to 1. */
function shade(strength) {
  const end = strength < 0 ? LOSS_COLOUR : WIN_COLOUR;
  return `rgb(${EVEN_COLOUR.map((even, k) => Math.round(even + Math.abs(strength) * (end[k] - even)))})`;
}

function stripes(id, ground, path) {
  const size = { width: 8, height: 8 };
  return shape(
    "pattern",
    { id, ...size, patternUnits: "userSpaceOnUse" },
    shape("rect", { ...size, fill: ground }),
    shape("path", { d: path, stroke: "#c3c7cd" }),
  );
}

const textOf = (cell) => cell.text + (cell.verdict?.caveats.length ? "*" : "");

/** Returns how a cell is filled, and the colour of the text on it. */
function paint({ verdict, colour, tone }, reach) {
  if (colour) return { fill: { fill: colour, "fill-opacity": 0.3 }, ink: INK };
  if (verdict?.call !== "wins" && verdict?.call !== "loses") {
    const isTie = verdict?.call === "tie" || tone === "tie";
    return { fill: { fill: isTie ? "url(#close)" : "url(#open)" }, ink: INK };
  }
  const extreme = verdict.call === "wins" ? 1 : -1;
  const strength = verdict.figure === null ? extreme : Math.log(verdict.figure) / Math.log(reach);
  return {
    fill: { fill: shade(strength) },
    ink: Math.abs(strength) > 0.6 ? "#fff" : INK,
    isBound: verdict.speedup === null,
  };
}

function drawCell(cell, { x, y, width, height }, reach) {
  const { fill, ink, isBound } = paint(cell, reach);
  const inset = (by) => ({ x: x + by, y: y + by, width: width - 2 * by, height: height - 2 * by });
  const hasAside = cell.aside !== "";
  return shape(
    "g",
    { class: `cell ${cell.verdict?.call ?? ""}` },
    shape(
      "title",
      {},
      [`${cell.text} ${cell.aside}`, ...cell.detail, ...(cell.verdict?.caveats ?? [])].join("\n"),
    ),
    shape("rect", { ...inset(1), ...fill }),
    isBound && shape("rect", { ...inset(3), fill: "none", stroke: ink, "stroke-dasharray": "4 3" }),
    label(x + width / 2, y + height / 2 - (hasAside ? 7 : 0), textOf(cell), {
      fill: ink,
      "font-weight": 600,
      "font-size": 12,
    }),
    hasAside &&
      label(x + width / 2, y + height / 2 + 10, cell.aside, { fill: ink, "font-size": 11 }),
  );
}

function drawLegend(x, y, reach) {
  const strengths = [-1, -0.75, -0.5, -0.25, 0, 0.25, 0.5, 0.75, 1];
  const key = (left, fill, text) => [
    shape("rect", { x: left, y: y + 44, width: 26, height: 16, fill, stroke: "#8a9099" }),
    label(left + 32, y + 53, text, { "text-anchor": "start" }),
  ];
  return [
    ...strengths.map((strength, k) =>
      shape("rect", { x: x + 32 * k, y, width: 32, height: 16, fill: shade(strength) }),
    ),
    label(x, y + 28, `1/${grouped(reach)}, loses`, { "text-anchor": "start" }),
    label(x + 144, y + 28, "1"),
    label(x + 288, y + 28, `${grouped(reach)}, wins`, { "text-anchor": "end" }),
    ...key(x, "url(#close)", "too close to call"),
    ...key(x + 150, "url(#open)", "unknown or mixed"),
  ];
}

/** Drops the middle of a long name, as both its ends tell it from others. */
function clipped(text) {
  const half = LONGEST_ROW_LABEL / 2;
  return text.length <= LONGEST_ROW_LABEL ? text : `${text.slice(0, half)}…${text.slice(1 - half)}`;
}

const rowLabel = (row) => clipped(row.label) + (row.aside && ` (${row.aside})`);

/** Labels that are wider than their columns are turned upright, so that each column has one. */
function layout(grid, room) {
  const left = (grid.up ? 36 : 12) + 0.9 * widthOf(grid.rows.map(rowLabel));
  const cells = grid.rows.flatMap((row) => row.cells);
  const asideWidth = 0.8 * widthOf(cells.map((cell) => cell.aside));
  const narrowest = 8 + Math.max(widthOf(cells.map(textOf)), asideWidth);
  const width = Math.max(narrowest, Math.min(WIDEST_CELL, (room - left) / grid.columns.length));
  const height = Math.max(asideWidth > 0 ? 36 : 20, Math.min(TALLEST_CELL, 600 / grid.rows.length));
  const labelWidth = 0.9 * widthOf(grid.columns.map((column) => column.title));
  const isUpright = labelWidth > width;
  const bottom = height * grid.rows.length;
  return {
    left,
    width,
    height,
    bottom,
    isUpright,
    below: bottom + (isUpright ? labelWidth + 16 : 24),
  };
}

function drawLabels(grid, { left, width, height, bottom, isUpright, below }) {
  const upright = (x, y) => ({ transform: `translate(${x} ${y}) rotate(-90)` });
  return [
    ...grid.columns.map(({ title }, k) => {
      const x = left + (k + 0.5) * width;
      return isUpright
        ? label(0, 0, title, { "text-anchor": "end", ...upright(x, bottom + 6) })
        : label(x, bottom + 13, title);
    }),
    ...grid.rows.map((row, k) =>
      label(left - 8, (k + 0.5) * height, rowLabel(row), { "text-anchor": "end" }),
    ),
    label(left + (width * grid.columns.length) / 2, below + 8, grid.across, { "font-size": 14 }),
    label(0, 0, grid.up, { "font-size": 14, ...upright(12, bottom / 2) }),
  ];
}

function placedCells(grid) {
  return grid.rows
    .flatMap(({ cells }, row) => cells.map((cell, column) => ({ cell, row, column })))
    .filter(({ cell }) => cell.text);
}

function rowsOf(grid) {
  const cells = placedCells(grid);
  const valuesOf = ({ text, verdict }) =>
    verdict
      ? [
          verdict.setting,
          verdict.rivalSetting,
          verdict.call,
          verdict.speedup,
          verdict.low,
          verdict.high,
          verdict.caveats.join("; "),
        ]
      : [text];
  const head = cells[0].cell.verdict
    ? ["setting", "rival's setting", "verdict", "speed-up", "low", "high", "caveat"]
    : ["best"];
  return [
    [grid.across || "column", grid.up || "row", ...head],
    ...cells.map(({ cell, row, column }) => [
      grid.columns[column].title,
      grid.rows[row].label,
      ...valuesOf(cell),
    ]),
  ];
}

export function drawGrid(holder, { picture: grid, caption }) {
  const places = layout(grid, holder.clientWidth);
  const { left, width, height, below } = places;
  const cells = placedCells(grid);
  const hasLegend = cells.some(({ cell }) => cell.verdict);
  // The scale is the same on both sides of 1.
  const reach =
    2 **
    Math.ceil(
      Math.max(1, ...cells.map(({ cell }) => Math.abs(Math.log2(cell.verdict?.figure ?? 1)))),
    );
  const size = {
    width: Math.max(LEGEND.width, left + width * grid.columns.length),
    height: below + 24 + (hasLegend ? LEGEND.height : 0),
  };
  const picture = shape(
    "svg",
    { ...size, "font-family": "sans-serif", "font-size": 13, fill: INK, role: "img" },
    shape(
      "defs",
      {},
      stripes("close", "#fff", "M0 8L8 0"),
      stripes("open", "#dfe1e5", "M0 8L8 0M0 0L8 8"),
    ),
    ...cells.map(({ cell, row, column }) =>
      drawCell(cell, { x: left + column * width, y: row * height, width, height }, reach),
    ),
    ...drawLabels(grid, places),
    ...(hasLegend ? drawLegend(Math.min(left, size.width - LEGEND.width), below + 32, reach) : []),
  );
  holder.replaceChildren(element("div", "map", picture));
  return { rows: () => rowsOf(grid), svg: () => captionedSvg(picture, caption) };
}
