// Makes the page match new HTML by changing only what differs, so that focus, caret and scroll stay put.

const hasFocus = (node) => node.contains(document.activeElement);
const isTypedIn = (node) => hasFocus(node) && document.activeElement.matches("[data-key]");

export function morph(parent, fresh) {
  const wanted = [...fresh.childNodes];
  const ids = new Set(wanted.map((node) => node.id));
  const named = new Map();
  const unnamed = [];
  for (const node of [...parent.childNodes]) {
    if (!node.id) unnamed.push(node);
    else if (ids.has(node.id)) named.set(node.id, node);
    else if (!isTypedIn(node) || parent.id === "app") node.remove();
  }
  const pairs = wanted.map((node) => {
    if (node.id) return [named.get(node.id), node];
    const position = unnamed.findIndex((old) => old.nodeName === node.nodeName);
    return [position < 0 ? undefined : unnamed.splice(position, 1)[0], node];
  });
  unnamed.forEach((node) => node.remove());
  let place = parent.firstChild;
  for (const [old, node] of pairs) {
    // Moving an element would take its focus away, so the others move round it.
    while (old && hasFocus(old) && place !== old) {
      const passed = place;
      place = place.nextSibling;
      parent.append(passed);
    }
    if (old && old === place) place = place.nextSibling;
    else parent.insertBefore(old ?? node, place);
    if (old) update(old, node);
  }
}

function update(old, node) {
  if (old.nodeName !== node.nodeName) return old.replaceWith(node);
  if (old.nodeType !== Node.ELEMENT_NODE) {
    if (old.data !== node.data) old.data = node.data;
    return;
  }
  if (isTypedIn(old)) node.removeAttribute("hidden");
  if (old.open) node.setAttribute("open", "");
  for (const { name } of [...old.attributes]) if (!node.hasAttribute(name)) old.removeAttribute(name);
  for (const { name, value } of node.attributes) if (old.getAttribute(name) !== value) old.setAttribute(name, value);
  if (node.hasAttribute("data-keep") || old.isEqualNode(node)) return;
  morph(old, node);
}

export function parse(html) {
  const template = document.createElement("template");
  template.innerHTML = html;
  return template.content;
}
