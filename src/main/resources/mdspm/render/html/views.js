// Finds the view of a chart that the reader's choices ask for, and the lists that lead to the others.

import { chosen, problem, subject } from "./state.js";

const SCOPE_LISTS = { problem: "Problem", family: "Family", group: "Problems", all: "Problems" };

/** This list has one choice for the whole page. */
const SHARED_LIST = "Settings";

const largest = (problems) => problems.reduce((best, one) => (one.n > best.n ? one : best));

/** Returns a list of the scopes, and whether its chosen one lacks the page's problem. */
function scopeList(id, views) {
  const scopes = [...new Set(views.map((view) => view.scope))];
  const key = `${id} Problems`;
  const holding = (wanted) => scopes.filter((scope) => scope.problems.includes(wanted));
  const lacksProblem = problem() !== undefined && holding(problem()).length === 0;
  const shown =
    problem() && !lacksProblem ? problem() : largest(scopes.flatMap((scope) => scope.problems));
  const scope = holding(shown).find((one) => one.label === chosen(key)) ?? holding(shown)[0];
  const options = scopes.map((one) => {
    const next = one.problems.includes(problem()) ? problem() : largest(one.problems);
    // Only where scopes overlap does the problem leave it open which one is meant.
    return {
      text: one.label,
      changes: { Problem: next.name, [key]: holding(next)[0] === one ? null : one.label },
    };
  });
  const isOffered = scopes.length > 1 || scope.kind !== "all";
  return {
    scope,
    lacksProblem,
    list: {
      name: SCOPE_LISTS[scopes[0].kind],
      options,
      selected: scopes.indexOf(scope),
      isOffered,
    },
  };
}

/** Returns the list of the choices that some views have at one depth, and the views that it leaves. */
function choiceList(id, views, depth) {
  const offered = views.map((view) => view.choices[depth]);
  const name = offered[0].list;
  const own = subject().contender;
  // What was chosen among the methods holds only for as long as the subject stays.
  const suffix = offered.some((choice) => choice.contender) ? ` for ${own.name}` : "";
  const key = name === SHARED_LIST ? name : `${id} ${name}${suffix}`;
  const choice =
    offered.find((one) => one.option === chosen(key)) ??
    offered.find((one) => one.contender === own) ??
    offered.find((one) => one.isUsual) ??
    offered[0];
  const texts = [...new Set(offered.map((one) => one.option))];
  const options = texts.map((text) => ({ text, changes: { [key]: text } }));
  return {
    list: { name, options, selected: texts.indexOf(choice.option), isOffered: texts.length > 1 },
    left: views.filter((view) => view.choices[depth].option === choice.option),
  };
}

/** A chart that depends on the subject also has a view for every subject, or one that needs none. */
export function findView(id, all) {
  let views = all.filter((view) => view.subject === null || view.subject === subject().contender);
  const { scope, lacksProblem, list } = scopeList(id, views);
  const lists = [list];
  views = views.filter((view) => view.scope === scope);
  for (let depth = 0; depth < views[0].choices.length; depth++) {
    const next = choiceList(id, views, depth);
    lists.push(next.list);
    views = next.left;
  }
  return { view: views[0], lacksProblem, lists: lists.filter((one) => one.isOffered) };
}
