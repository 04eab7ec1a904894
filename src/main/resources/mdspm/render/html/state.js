// The reader's choices. They live in the page's address, so that a view can be reloaded and sent.

import { page } from "./pool.js";

const listeners = [];
let choices = new URLSearchParams(location.hash.slice(1));

export const chosen = (key) => choices.get(key);

export const subject = () =>
  page.subjects.find((one) => one.contender.name === chosen("Subject")) ?? page.subjects[0];

/** Is undefined until the reader picks one. */
export const problem = () => page.problems.find((one) => one.name === chosen("Problem"));

export const onChange = (listener) => listeners.push(listener);

function notify() {
  for (const listener of listeners) listener();
}

/**
 * Sets some choices; a null value forgets one. What stands above `anchor` may grow or shrink, so the
 * page is then scrolled to keep that element where it was.
 */
export function choose(changes, anchor) {
  for (const [key, value] of Object.entries(changes)) {
    if (value === null) choices.delete(key);
    else choices.set(key, value);
  }
  history.replaceState(null, "", `#${choices}`);
  const top = anchor.getBoundingClientRect().top;
  notify();
  window.scrollBy(0, anchor.getBoundingClientRect().top - top);
}

window.addEventListener("hashchange", () => {
  choices = new URLSearchParams(location.hash.slice(1));
  notify();
});
