// A bare number takes the unit beside its box. The draft always holds the unit, so a saved job means what was seen.

const NUMBER = String.raw`[-+−]?[\d.,/ -]*(?:\d\.?|[¼-¾⅛-⅞])(?:e[-+]?\d+)?`;
const BARE = new RegExp(`^${NUMBER}$`, "i");
const BARE_SPACING = new RegExp(String.raw`(?:@|\bat\b)\s*${NUMBER}$`, "i");

export function valueOf(box, text = box.value) {
  const isBare = (box.hasAttribute("list") ? BARE_SPACING : BARE).test(text.trim());
  return box.dataset.unit && isBare ? `${text.trim()} ${box.dataset.unit}` : text;
}

const spelling = (unit) => unit.replace(/[*·-]/g, " ");

// What is being typed is left as it is. A cell leaves out the unit that heads its column.
export function show(box, text) {
  const number = text.slice(0, Math.max(text.lastIndexOf(" "), 0));
  const isHeaded = box.dataset.column && BARE.test(number) && spelling(text.slice(number.length + 1)) === spelling(box.dataset.unit ?? "?");
  const isTyped = valueOf(box) === text || (box.value === text && (!isHeaded || box === document.activeElement));
  if (!isTyped) box.value = isHeaded ? number : text;
  const takesUnit = box.value ? box.value !== text : !box.hasAttribute("list");
  box.parentElement.querySelector(":scope > .unit")?.toggleAttribute("hidden", !takesUnit);
}
