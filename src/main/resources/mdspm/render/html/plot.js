// Draws a plot with Apache ECharts. Scale.java has fitted its axes.

import { element } from "./dom.js";
import { subject } from "./state.js";
import { captionedSvg } from "./svg.js";

const INK = "#1c1f23";
const LINE_MARKS = [
  "circle",
  "rect",
  "triangle",
  "diamond",
  "emptyCircle",
  "emptyRect",
  "emptyTriangle",
  "emptyDiamond",
];
const DASHES = ["solid", [8, 4], [2, 3], [10, 3, 2, 3]];
const CROSS = "path://M0 1L1 0L5 4L9 0L10 1L6 5L10 9L9 10L5 6L1 10L0 9L4 5Z";
const POINT_MARKS = {
  dots: "circle",
  rings: "emptyCircle",
  crosses: CROSS,
  triangles: "emptyTriangle",
};
const MARKS_A_LINE = 8;
const NARROW_SCREEN = 700;
const LEGEND_LINE = 24;
const CHARACTER_WIDTH = 7;

/** Counts a value's place in ticks. ECharts' own axes could not tick at these places. */
function placer({ base, ticks }) {
  const straighten = base ? Math.log : (value) => value;
  const [first, second] = ticks.map((tick) => straighten(tick.value));
  return (value) => (straighten(value) - first) / (second - first);
}

function axisOption({ axis, ticks }, nameGap) {
  return {
    type: "value",
    min: 0,
    max: ticks.length - 1,
    interval: 1,
    name: axis.title,
    nameLocation: "middle",
    nameGap,
    nameTextStyle: { fontSize: 14, color: INK },
    axisLine: { show: true, onZero: false },
    axisTick: { show: true },
    axisLabel: { fontSize: 13, formatter: (place) => ticks[Math.round(place)].label },
    splitLine: { lineStyle: { color: "#eceef1" } },
  };
}

function pointsOf({ columns }, { x, y }) {
  return columns[x.axis.key]
    .map((across, k) => ({
      across,
      up: columns[y.axis.key]?.[k],
      drawn: columns.drawn[k],
      low: columns.low?.[k],
      high: columns.high?.[k],
    }))
    .filter(({ across, drawn }) => across !== null && drawn !== null && (across > 0 || !x.base));
}

function lineOption(series, plot) {
  const { label, contender, variant, shape } = series;
  const [placeX, placeY] = [plot.x, plot.y].map(placer);
  const points = pointsOf(series, plot);
  const isLine = !(shape in POINT_MARKS);
  const isSubject = contender === subject().contender;
  const every = isLine ? Math.ceil(points.length / MARKS_A_LINE) : 1;
  return {
    type: "line",
    name: label,
    color: contender.colour,
    step: shape === "steps" && "end",
    z: isSubject ? 4 : 3,
    lineStyle: { width: !isLine ? 0 : isSubject ? 3 : 1.6, type: DASHES[variant % DASHES.length] },
    symbol: POINT_MARKS[shape] ?? LINE_MARKS[(contender.index + variant) % LINE_MARKS.length],
    showAllSymbol: true,
    symbolSize: (_, { dataIndex }) => ((points.length - 1 - dataIndex) % every === 0 ? 8 : 0),
    data: points.map((point) => ({ value: [placeX(point.across), placeY(point.drawn)], point })),
  };
}

function intervalOptions(series, plot) {
  const [placeX, placeY] = [plot.x, plot.y].map(placer);
  return pointsOf(series, plot)
    .filter((point) => point.low)
    .map(({ across, low, high }) => ({
      type: "line",
      name: series.label,
      color: series.contender.colour,
      silent: true,
      lineStyle: { width: 1.2 },
      symbol: "rect",
      symbolSize: [9, 1.5],
      data: [low, high].map((end) => [placeX(across), placeY(end)]),
    }));
}

function levelOption({ y, level }) {
  const line = { yAxis: placer(y)(1), label: { formatter: level, position: "insideEndBottom" } };
  return {
    type: "line",
    data: [],
    markLine: {
      silent: true,
      symbol: "none",
      lineStyle: { color: INK, type: "solid" },
      data: [line],
    },
  };
}

/** The legend stands beside the plot, or on a narrow screen below it. */
function layout(plot, width) {
  const hasRows = plot.y.axis.kind === "series";
  const labelWidth = CHARACTER_WIDTH * Math.max(...plot.y.ticks.map((tick) => tick.label.length));
  const grid = {
    left: Math.min(labelWidth + (hasRows ? 20 : 44), width / 2),
    right: 30,
    top: 16,
    bottom: 54,
  };
  const legend = { show: !hasRows, type: "scroll", orient: "vertical", itemWidth: 38 };
  if (hasRows) return { grid, legend, height: 110 + LEGEND_LINE * plot.series.length };
  if (width >= NARROW_SCREEN)
    return {
      grid: { ...grid, right: "29%" },
      legend: { ...legend, left: "73%", top: 12 },
      height: 420,
    };
  const below = LEGEND_LINE * (plot.series.length + 1);
  return {
    grid: { ...grid, bottom: grid.bottom + below },
    legend: { ...legend, left: 0, top: 330 },
    height: 330 + below,
  };
}

function chartOption(plot, { grid, legend }) {
  const isOther = (series) => series.contender !== subject().contender;
  const sorted = [...plot.series].sort((a, b) => isOther(a) - isOther(b));
  const describe = ({ seriesName, data: { point } }) =>
    [
      seriesName,
      `${plot.x.axis.title}: ${point.across}`,
      ...(point.up === undefined ? [] : [`${plot.y.axis.title}: ${point.up}`]),
    ].join("\n");
  return {
    animation: false,
    backgroundColor: "#fff",
    textStyle: { fontFamily: "sans-serif" },
    grid,
    legend,
    // Rich text is drawn into the SVG, so no name is ever parsed as HTML.
    tooltip: { renderMode: "richText", formatter: describe },
    xAxis: axisOption(plot.x, 30),
    yAxis: axisOption(plot.y, grid.left - 22),
    series: [
      ...sorted.map((series) => lineOption(series, plot)),
      ...sorted.flatMap((series) => intervalOptions(series, plot)),
      ...(plot.level ? [levelOption(plot)] : []),
    ],
  };
}

function rowsOf(plot) {
  const hasIntervals = plot.series.some((series) => series.columns.low);
  const columns = hasIntervals ? 5 : plot.y.axis.kind === "series" ? 2 : 3;
  const rows = plot.series.flatMap((series) =>
    pointsOf(series, plot).map(({ across, up, low, high }) => [
      series.label,
      across,
      up,
      low,
      high,
    ]),
  );
  return [["series", plot.x.axis.title, plot.y.axis.title, "low", "high"], ...rows].map((row) =>
    row.slice(0, columns),
  );
}

export function drawPlot(holder, { picture: plot, caption }) {
  const canvas = element("div", "chart");
  const places = layout(plot, holder.clientWidth);
  canvas.style.height = `${places.height}px`;
  holder.replaceChildren(canvas);
  const chart = echarts.init(canvas, null, { renderer: "svg" });
  chart.setOption(chartOption(plot, places));
  return {
    rows: () => rowsOf(plot),
    svg: () => captionedSvg(canvas.querySelector("svg"), caption),
    dispose: () => chart.dispose(),
  };
}
