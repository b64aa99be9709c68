// The page holds a draft and what the user is looking at. The server draws both, and does all the engineering.
import { show, valueOf } from "./boxes.js";
import { morph, parse } from "./morph.js";
import { STORE, ask, byId, download, listen, onFileChosen, recall, tell } from "./shared.js";

const app = byId("app");

let { draft = null, view = {}, undo = null, parked = {} } = recall(); // `parked` holds the forms of other members.
let edits = 0; // Counts changes, so that an answer to an earlier state is never shown as current.
let waiting = 0;
let drawing = null;
let trail = [];
let opener = null;

function remember() {
  try {
    for (const store of [sessionStorage, localStorage]) store.setItem(STORE, JSON.stringify({ draft, view, undo, parked }));
  } catch {
    tell("This browser cannot keep the form over a reload. Download the job file to keep your work.");
  }
}

function changed() {
  edits += 1;
  remember();
  drawing ??= draw().finally(() => {
    drawing = null;
    setBusy(-1);
  });
  return drawing;
}

function setBusy(change) {
  waiting += change;
  app.setAttribute("aria-busy", waiting > 0);
}

async function draw() {
  let asked, answer;
  setBusy(+1);
  try {
    while (asked !== edits) {
      asked = edits;
      answer = await ask("/view", { draft, view });
    }
  } catch (error) {
    app.classList.add("is-cut-off");
    return tell(error.message, [["Try again", changed], ["Start anew", actions.new]], true);
  }
  if (app.classList.contains("is-cut-off")) tell("");
  const before = new Set([...app.querySelectorAll("figure img")].map((image) => image.src));
  morph(app, parse(answer.html));
  if (before.size && document.activeElement.dataset.column) followDrawings(before);
  app.querySelectorAll("[data-key], select[data-edit], select[data-view]").forEach(fill);
  app.classList.remove("is-cut-off");
}

// While a table is filled in, the drawings that it changes stay in sight.
function followDrawings(before) {
  const pane = byId("figures");
  const moved = [...app.querySelectorAll("figure")].filter((figure) => !before.has(figure.firstElementChild.src));
  const isInSight = ({ offsetTop, offsetHeight }) => Math.abs(offsetTop + offsetHeight / 2 - pane.scrollTop - pane.clientHeight / 2) < pane.clientHeight / 2;
  if (moved.length && !moved.some(isInSight)) pane.scrollTop = moved[0].offsetTop;
}

function fill(control) {
  const { in: part, key } = control.dataset;
  if (part === "inputs") return show(control, draft.shown[key] ?? draft.inputs[key] ?? "");
  const text = (key ? (part ? draft[part] : draft)[key] : control.querySelector("[selected]")?.value) || (control.dataset.default ?? "");
  if (control.value !== text) control.value = text;
}

// ---- Replacing the draft, and undoing that

function forgetResults(selector = "[data-keep], .live") {
  app.querySelectorAll(selector).forEach((region) => region.replaceChildren());
}

function replaceDraft(fresh, text, choices = [], kept = {}) {
  parked = kept;
  if (draft) undo = draft;
  draft = fresh;
  view = {};
  trail = [];
  forgetResults();
  const back = undo ? [["Undo", () => replaceDraft(undo, "")]] : [];
  tell(undo || choices.length ? text : "", [...choices, ...back]);
  return changed();
}

function setInputs(changes) {
  for (const [key, text] of Object.entries(changes)) {
    delete draft.shown[key];
    if (text === null) delete draft.inputs[key];
    else draft.inputs[key] = text;
  }
  return changed();
}

// ---- What the controls do

async function edit(action, value) {
  let sent, answer;
  setBusy(+1);
  try {
    do {
      sent = JSON.stringify(draft);
      answer = await ask(`/edit/${action}`, { draft, value });
    } while (sent !== JSON.stringify(draft)); // What was typed in the meantime must not be lost.
  } finally {
    setBusy(-1);
  }
  if (!draft) {
    await replaceDraft(answer.draft, "");
    return [...app.querySelectorAll("[data-in=inputs]")].find((control) => control.offsetParent)?.focus();
  }
  if (action === "member") {
    const text = parked[value] ? "" : "Inputs that mean the same in both members are carried over.";
    return replaceDraft(parked[value] ?? answer.draft, text, [], { ...parked, [draft.member]: draft });
  }
  const before = draft;
  draft = answer.draft;
  if (action !== "ranges") forgetResults("#found");
  if (action === "add-item") view[`row ${value}`] = String(draft.inputs[value] - 1);
  if (action === "paste" || action === "remove-item") {
    tell(action === "paste" ? "The rows are pasted." : "The row is taken out.", [["Undo", () => ((draft = before), changed())]]);
  }
  await changed();
  if (action === "add-item") cellAt(value, draft.inputs[value] - 1)?.focus();
  if (action === "add-input") {
    byId("any-name").value = "";
    focusField(Object.keys(draft.inputs).at(-1));
  }
}

const fieldOf = (key) => app.querySelector(`[data-in=inputs][data-key="${CSS.escape(key)}"]`);

const cellAt = (list, row, more = "") => app.querySelector(`[data-in][data-list="${CSS.escape(list)}"][data-row="${row}"]${more}`);

function focusField(key) {
  if (!fieldOf(key)) return byId(`input-${key}`)?.focus();
  fieldOf(key)?.focus();
  fieldOf(key)?.scrollIntoView({ block: "center" });
}

async function showStep(name) {
  view.step = name;
  await changed();
  (name ? byId("step") : opener?.isConnected ? opener : byId("results"))?.focus();
}

const actions = {
  new: () => replaceDraft(null, "The form is put away."),
  open: () => byId("file").click(),
  back: () => showStep(trail.pop() ?? ""),
  close: () => showStep(""),
  adopt: (button) => setInputs(JSON.parse(button.value)).then(() => tell("That design is now in the form.")),
  fix(button) {
    button.closest(".field")?.querySelector("[data-key]")?.focus();
    return setInputs(JSON.parse(button.value));
  },
  async reveal({ value: key, dataset: { list, row } }) {
    if (list) view[`row ${list}`] = row;
    if (!fieldOf(key)?.offsetParent) await setInputs({ [key]: draft.inputs[key] ?? "" });
    focusField(key);
  },
  reason: ({ value: key }) => app.querySelector(`[data-in=deviations][data-key="${CSS.escape(key)}"]`).focus(),
  aim: () => actions.aims({ value: [draft.minimize, byId("also-least").value].filter(Boolean).join(", ") }),
  aims({ value }) {
    draft.minimize = value;
    forgetResults("#found");
    return changed();
  },
  async vary() {
    const key = byId("also-vary").value;
    if (!key) return;
    draft.ranges[key] = "";
    await changed();
    app.querySelector(`[data-in=ranges][data-key="${CSS.escape(key)}"]`).focus();
  },
  async design() {
    const sent = JSON.stringify(draft);
    const found = byId("found");
    found.textContent = "Searching…";
    try {
      const answer = await ask("/design", { draft });
      if (sent !== JSON.stringify(draft)) throw new Error("The form changed during the search. Search again.");
      found.replaceChildren(parse(answer.html));
      if (JSON.stringify(answer.draft.inputs) === JSON.stringify(draft.inputs)) return;
      [undo, draft] = [draft, answer.draft];
      tell("The design is in the form.", [["Undo", () => replaceDraft(undo, "")]]);
      await changed();
    } catch (error) {
      found.replaceChildren(Object.assign(document.createElement("p"), { className: "fault", textContent: error.message }));
    }
  },
  download: ({ value: extension }) => download(`/download/${extension}`, { draft }),
};

async function openFile(file, named) {
  const { drafts } = await ask(`/open?${named}`, file);
  const others = drafts.slice(1).map((other) => [other.title || other.member, () => replaceDraft(other, `Opened ${file.name}.`)]);
  await replaceDraft(drafts[0], others.length ? `Opened the first job of ${file.name}. It also holds:` : `Opened ${file.name}.`, others);
}

function operate(control, value = control.value) {
  const { edit: action, view: part, do: name } = control.dataset;
  if (!app.classList.contains("is-cut-off")) tell("");
  if (action) return edit(action, value);
  if (name) return actions[name](control);
  view[part] = value;
  return part === "tab" && value === "design" ? edit("ranges", "") : changed();
}

// ---- Events

listen(app, "input", ({ target }) => {
  const { in: part, key } = target.dataset;
  if (!key) return target.matches("select[data-edit], select[data-view]") && operate(target);
  forgetResults("#found");
  if (!app.classList.contains("is-cut-off")) tell("");
  if (part === "inputs") {
    const { list, row } = target.dataset;
    const length = list ? { [list]: String(Math.max(Number(draft.inputs[list]) || 0, Number(row) + 1)) } : {};
    show(target, valueOf(target));
    return setInputs({ ...length, [key]: valueOf(target) });
  }
  (part ? draft[part] : draft)[key] = target.value;
  return changed();
});

listen(app, "click", (event) => {
  const link = event.target.closest("[href^='#step-']");
  if (link) {
    event.preventDefault();
    if (link.closest("#step")) trail.push(view.step);
    else [trail, opener] = [[], link];
    return showStep(decodeURIComponent(link.getAttribute("href").slice("#step-".length)));
  }
  const button = event.target.closest("button[data-edit], button[data-view], button[data-do]");
  return button && operate(button);
});

// A list to choose from takes no paste of its own, so the document listens.
listen(document, "paste", (event) => {
  const cell = document.activeElement;
  const text = event.clipboardData.getData("text/plain");
  if (!cell.dataset.column || (cell.matches("input") && !/[\t\n]/.test(text.trim()))) return;
  event.preventDefault();
  const columns = [...cell.closest("tr").querySelectorAll("[data-column]")].map((each) => each.dataset.column);
  const { list, row, column } = cell.dataset;
  return edit("paste", JSON.stringify([list, Number(row), columns.slice(columns.indexOf(column)), text]));
});

listen(app, "submit", (event) => {
  event.preventDefault();
  return operate(event.target, new FormData(event.target).get("value"));
});

listen(document, "keydown", async ({ key, target }) => {
  if (key === "Escape" && view.step) return actions.close();
  if (key !== "Enter" || !target.matches("input[data-in=inputs]")) return;
  await drawing;
  const { list, row, column } = target.dataset;
  if (list) return (cellAt(list, Number(row) + 1, `[data-column="${column}"]`) ?? byId(`input-${list}`))?.focus();
  const fixes = target.closest(".field").querySelectorAll(".fix");
  if (fixes.length === 1) fixes[0].click();
});

onFileChosen(byId("file"), openFile);

changed();
