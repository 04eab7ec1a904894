// A line chart with its controls, and buttons that save it.

const MARKERS = ["circle", "rect", "triangle", "diamond", "emptyCircle", "emptyRect", "emptyTriangle", "emptyDiamond"];
const DASHES = ["solid", [8, 4], [2, 3], [10, 3, 2, 3]];

/** A contender keeps its colour. Its lines differ in marker and dash, by their rank. */
const styleOf = ({colour, index}, rank = 0) =>
  ({colour, marker: MARKERS[(index + rank) % MARKERS.length], dash: DASHES[rank % DASHES.length]});

function tick(value) {
  const size = Math.abs(value);
  const short = Number(value.toPrecision(6));
  return size !== 0 && (size < 1e-3 || size >= 1e6) ? short.toExponential().replace("+", "") : String(short);
}

/**
 * Returns an ECharts axis, and the maps between values and places on it. `log` is a base. The
 * logarithms are taken here, because ECharts' own log axis ticks at only every tenth power.
 */
function scale({title, log, showsZeros, ...rest}, all, gap) {
  const values = all.filter(value => !log || value > 0);
  const hasFloor = log && values.length < all.length;
  const place = log ? value => value === 0 ? axis.min : Math.log(value) / Math.log(log) : value => value;
  const value = log ? at => hasFloor && at === axis.min ? 0 : log ** at : at => at;
  if (hasFloor && values.length === 0) values.push(1);
  const axis = {
    type: "value", name: title, nameLocation: "middle", nameGap: gap, nameTextStyle: {fontSize: 14, color: "#1c1f23"},
    axisLine: {show: true, onZero: false}, axisTick: {show: true}, splitLine: {lineStyle: {color: "#eceef1"}},
    axisLabel: rest.type === "category" ? {} : {formatter: at => log === 2 && at < 0 ? `1/${2 ** -at}` : tick(value(at))}, ...rest,
  };
  if (log && values.length) {
    const low = Math.floor(place(values.reduce((a, b) => Math.min(a, b))) + 1e-9) - (hasFloor ? 1 : 0);
    const high = Math.max(low + 1, Math.ceil(place(values.reduce((a, b) => Math.max(a, b))) - 1e-9));
    const interval = Math.ceil((high - low) / 10);
    Object.assign(axis, {interval, min: interval * Math.floor(low / interval), max: interval * Math.ceil(high / interval)});
  }
  return {axis, place, value};
}

function chartOption({x, y, series, level, legend = true, marks = 24}) {
  const drawable = ([u, v]) => u !== null && v !== null && !(x.log && u <= 0) && !(y.log && v <= 0 && !y.showsZeros);
  const lines = series.map(line => ({...line, points: line.points.filter(drawable)})).filter(line => line.points.length);
  const all = lines.flatMap(line => line.points);
  const across = scale(x, all.map(point => point[0]), 30);
  const up = scale(y, all.flatMap(point => point.slice(1)).filter(value => value !== null).concat(level ? [level.value] : []), 60);
  const options = lines.map(({name, style, points, step}) => ({
    type: "line", name, step, color: style.colour, lineStyle: {width: style.width ?? 1.6, type: style.dash}, z: style.width > 2 ? 4 : 3,
    symbol: style.marker, showAllSymbol: true, emphasis: {focus: "series"},
    symbolSize: (at, {dataIndex}) => style.width === 0 || (points.length - 1 - dataIndex) % Math.ceil(points.length / marks) === 0 ? 8 : 0,
    data: points.map(([u, v]) => [across.place(u), up.place(v)]),
  }));
  // A point may carry the two ends of an interval.
  const bars = lines.flatMap(({name, style, points}) => points.filter(point => point[2]).map(([u, , low, high]) => ({
    type: "line", name, color: style.colour, silent: true, lineStyle: {width: 1.2}, symbol: "rect", symbolSize: [9, 1.5],
    data: [low, high].map(v => [across.place(u), up.place(v)]),
  })));
  if (level && options.length) {
    options[0].markLine = {
      silent: true, symbol: "none", lineStyle: {color: "#1c1f23", type: "solid"},
      data: [{yAxis: up.place(level.value), label: {formatter: level.label, position: "insideEndBottom"}}],
    };
  }
  const describe = ({seriesName, value: [u, v]}) => [seriesName, `${x.title}: ${tick(across.value(u))}`]
    .concat(y.type === "category" ? [] : `${y.title}: ${tick(up.value(v))}`).join("\n");
  return {
    animation: false, backgroundColor: "#fff", textStyle: {fontFamily: "sans-serif"},
    title: {text: lines.length ? "" : "No values for this choice", left: "center", top: "middle"},
    grid: {left: legend ? 84 : 230, right: legend ? "29%" : 30, top: 16, bottom: 54},
    legend: {show: legend, type: "scroll", orient: "vertical", left: "73%", top: 12, itemWidth: 38},
    // Rich text is drawn into the SVG, so no name is ever parsed as HTML.
    tooltip: {renderMode: "richText", formatter: describe},
    xAxis: across.axis, yAxis: up.axis, series: [...options, ...bars],
  };
}

function csvOf(rows) {
  const cell = value => typeof value === "string"
    ? `"${value.replace(/^(?=\s*[-=+@])/, "'").replaceAll('"', '""')}"` : value ?? "";
  return rows.map(row => row.map(cell).join(",") + "\n").join("");
}

function csv({x, y, series}) {
  const rows = series.flatMap(line => line.points.map(point => [line.name, ...point]));
  return csvOf([["series", x.title, y.title, ...rows.some(row => row.length > 3) ? ["low", "high"] : []], ...rows]);
}

function addSaveButtons(bar, id, canvas, csvText) {
  bar.append(
    button("Save SVG", () => download(id + ".svg", "image/svg+xml", new XMLSerializer().serializeToString(canvas.querySelector("svg")))),
    button("Save data", () => download(id + ".csv", "text/csv", csvText())));
}

/** `describe` asks its panel for choices, and returns {x, y, series} and perhaps a caption, a level and a height. */
function figure(id, heading, note, describe) {
  const canvas = element("div", "chart");
  const caption = element("p", "note");
  let chart;
  window.addEventListener("resize", () => chart.resize());
  new Panel(id, heading, note, panel => {
    const shown = describe(panel);
    addSaveButtons(panel.bar, id, canvas, () => csv(shown));
    if (!chart) panel.body.append(canvas, caption);
    caption.textContent = shown.caption ?? "";
    canvas.style.height = shown.height ? shown.height + "px" : "";
    chart ??= echarts.init(canvas, null, {renderer: "svg"});
    chart.resize();
    chart.setOption(chartOption(shown), true);
  });
}
