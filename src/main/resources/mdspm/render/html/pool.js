// Reads the data that Pool.java has written into the page. Page.java describes their fields.

function decode(nodes) {
  const values = [];
  const resolve = (item) => (typeof item === "string" ? values[Number.parseInt(item, 36)] : item);
  for (const node of nodes) {
    if (typeof node === "string") {
      values.push(node);
      continue;
    }
    const [names, ...items] = node.map(resolve);
    values.push(
      names === null ? items : Object.fromEntries(names.map((name, k) => [name, items[k]])),
    );
  }
  return values.at(-1);
}

/** Equal parts of it are one object, so they can be compared by identity. */
export const page = decode(JSON.parse(document.getElementById("data").textContent));
