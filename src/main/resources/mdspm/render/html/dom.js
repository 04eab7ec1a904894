// Building blocks of the page. Text enters it as text nodes only, never as markup.

export function element(tag, className, ...children) {
  const node = document.createElement(tag);
  if (className) node.className = className;
  node.append(...children.filter((child) => child));
  return node;
}

export function shape(tag, attributes, ...children) {
  const node = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  node.append(...children.filter((child) => child));
  return node;
}

export const note = (text) => (text ? element("p", "note", text) : null);

export const details = (heading, ...children) =>
  element("details", "", element("summary", "", heading), ...children);

export function section(id, heading, ...children) {
  const node = element("section", "", heading ? element("h2", "", heading) : null, ...children);
  node.id = id;
  document.querySelector("main").append(node);
  return node;
}

export function button(text, act) {
  const node = element("button", "", text);
  node.addEventListener("click", act);
  return node;
}

export const caveatList = (caveats) =>
  element("ol", "caveats", ...caveats.map((text) => element("li", "", text)));

export function foldedCaveats(caveats) {
  if (caveats.length === 0) return null;
  return details(
    caveats.length === 1 ? "1 caveat" : `${caveats.length} caveats`,
    caveatList(caveats),
  );
}

export const grouped = (number) => number.toLocaleString("en-US");
