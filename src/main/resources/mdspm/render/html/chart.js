// The section of one chart. It follows the reader's choices, and is drawn again when its view changes.

import { showControls } from "./controls.js";
import { element, foldedCaveats, note, section } from "./dom.js";
import { drawGrid } from "./grid.js";
import { drawPlot } from "./plot.js";
import { saveButtons } from "./save.js";
import { onChange, problem, subject } from "./state.js";
import { drawTable } from "./table.js";
import { findView } from "./views.js";

const painterOf = (picture) => (picture.series ? drawPlot : picture.rows ? drawGrid : drawTable);

export function showChart({ introduction, views }) {
  if (views.length === 0) return;
  const { id, title, absence } = introduction;
  const bar = element("div", "controls");
  const alert = element("p", "alert");
  const holder = element("div");
  const footer = element("div");
  section(id, title, note(introduction.note), bar, alert, holder, footer);
  let drawn = {};

  const paint = (view) => {
    const wanted = { view, subject: subject(), width: holder.clientWidth };
    if (Object.keys(wanted).some((key) => wanted[key] !== drawn[key])) {
      drawn.drawing?.dispose?.();
      drawn = { ...wanted, drawing: painterOf(view.picture)(holder, view) };
      footer.replaceChildren(
        element("div", "", note(view.caption.join(" ")), foldedCaveats(view.caveats)),
      );
    }
    return drawn.drawing;
  };

  const draw = () => {
    const { view, lists, lacksProblem } = findView(id, views);
    alert.hidden = !lacksProblem || !absence;
    alert.textContent = alert.hidden
      ? ""
      : `${problem().title} ${absence}, so this shows ${view.scope.label}.`;
    showControls(bar, lists, ...saveButtons(id, view, paint(view)));
  };

  draw();
  onChange(draw);
  window.addEventListener("resize", () => holder.clientWidth !== drawn.width && draw());
}
