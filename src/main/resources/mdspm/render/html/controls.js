// The lists above a section.

import { element } from "./dom.js";
import { choose } from "./state.js";

function select({ name, options, selected }, bar) {
  const list = element(
    "select",
    "",
    ...options.map((option) => element("option", "", option.text)),
  );
  list.name = name;
  list.selectedIndex = selected;
  list.addEventListener("change", () => choose(options[list.selectedIndex].changes, bar));
  return element("label", "", `${name} `, list);
}

/** Replaces the content of a bar. A list that had the keyboard's focus keeps it. */
export function showControls(bar, lists, ...buttons) {
  const focused = bar.contains(document.activeElement) ? document.activeElement.name : null;
  bar.replaceChildren(...lists.map((list) => select(list, bar)), ...buttons);
  [...bar.querySelectorAll("select")]
    .find((list) => list.name === focused)
    ?.focus({ preventScroll: true });
}
