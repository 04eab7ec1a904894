// Makes a picture of the page into a file that stands alone.

import { shape } from "./dom.js";

const LINE_HEIGHT = 18;
const CHARACTER_WIDTH = 7;

/** Returns the text of an SVG file, with the caption below the picture. */
export function captionedSvg(picture, caption) {
  const { width, height } = picture.getBoundingClientRect();
  const perLine = Math.floor(width / CHARACTER_WIDTH);
  const lines = caption.join(" ").match(new RegExp(`\\S.{0,${perLine}}(?=\\s|$)|\\S+`, "g"));
  const total = height + LINE_HEIGHT * (lines.length + 1);
  const copy = picture.cloneNode(true);
  copy.removeAttribute("style");
  const file = shape(
    "svg",
    { width, height: total, "font-family": "sans-serif", "font-size": 13 },
    shape("rect", { width, height: total, fill: "#fff" }),
    copy,
    ...lines.map((line, k) => shape("text", { x: 8, y: height + LINE_HEIGHT * (k + 1) }, line)),
  );
  return new XMLSerializer().serializeToString(file);
}
