// Building blocks of the page. Text enters it as text nodes only, never as markup.

function element(tag, className, ...children) {
  const node = document.createElement(tag);
  if (className) node.className = className;
  node.append(...children.filter(child => child !== null && child !== undefined));
  return node;
}

const main = document.querySelector("main");

function section(id, heading, note) {
  const node = element("section", "", heading ? element("h2", "", heading) : null, note ? element("p", "note", note) : null);
  node.id = id;
  main.append(node);
  return node;
}

/** Takes cells that are text or ready elements. A heading that starts with "#" is set to the right. */
function table(headings, rows) {
  const head = headings.map(text => text.startsWith("#") ? element("th", "number", text.slice(1)) : element("th", "", text));
  const body = element("tbody");
  for (const row of rows) {
    body.append(element("tr", "", ...row.map(cell => cell instanceof Node ? cell : element("td", "", cell))));
  }
  return element("div", "scroll", element("table", "", element("thead", "", element("tr", "", ...head)), body));
}

const details = (heading, ...children) => element("details", "", element("summary", "", heading), ...children);

function button(text, act) {
  const node = element("button", "", text);
  node.addEventListener("click", act);
  return node;
}

const whole = value => value.toLocaleString("en-US", {maximumFractionDigits: 1});
const count = (value, noun, plural = noun + "s") => `${whole(value)} ${value === 1 ? noun : plural}`;
const digits = value => value >= 100 ? whole(Math.round(value)) : value.toPrecision(value < 1 ? 2 : 3);

function seconds(value) {
  if (value >= 1) return digits(value) + " s";
  return value >= 1e-3 ? digits(1e3 * value) + " ms" : digits(1e6 * value) + " µs";
}

function download(name, type, content) {
  const link = element("a");
  link.href = URL.createObjectURL(new Blob([content], {type}));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 10000);
}
