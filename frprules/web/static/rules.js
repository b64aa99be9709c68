// The rule library: its search, as one types, and confirming its provisions.
import { morph } from "./morph.js";
import { ask, byId, download, listen, onFileChosen, post, recall, tell } from "./shared.js";

const filter = byId("filter");
const { draft } = recall();
const signed = { by: "", date: new Date().toLocaleDateString("sv") }; // Kept from one answer to the next.
let latest = 0;
let timer;

const scope = () => ({ code: filter.elements.code.value, draft: byId("only-job").checked ? draft : null });

async function search() {
  const mine = ++latest;
  if (scope().draft) filter.elements.code.value = draft.code;
  const address = `/rules?${new URLSearchParams(new FormData(filter))}`;
  if (scope().draft) tell("Weighing the provisions of your calculation…");
  const text = await (await post(address, scope())).text();
  if (mine !== latest) return;
  tell("");
  morph(byId("entries"), new DOMParser().parseFromString(text, "text/html").getElementById("entries"));
  history.replaceState(null, "", address);
}

async function record(address, body, done = () => {}) {
  const { message } = await ask(address, body);
  done();
  await search();
  tell(message);
}

const actions = {
  sheet: () => download("/confirm/sheet", { ...scope(), all: filter.elements.standing.value === "confirmed" }),
  read: () => byId("sheet-file").click(),
  carry: () => record("/confirm/carry-over", scope()),
};

listen(filter, "input", ({ target }) => {
  if (target.name === "code") byId("only-job").checked = false;
  clearTimeout(timer);
  timer = setTimeout(() => search().catch((error) => tell(error.message, [], true)), 120);
});

listen(document, "click", ({ target }) => {
  const answer = target.matches("summary") && target.nextElementSibling;
  for (const name of answer ? Object.keys(signed) : []) answer.elements[name].value ||= signed[name];
  return actions[target.dataset.do]?.();
});

listen(document, "submit", (event) => {
  event.preventDefault();
  if (event.target === filter) return search();
  const answer = Object.fromEntries(new FormData(event.target));
  Object.assign(signed, { by: answer.by, date: answer.date });
  return record("/confirm/answer", answer, () => event.target.closest("details").remove());
});

onFileChosen(byId("sheet-file"), (file, named) => record(`/confirm/read?${named}`, file));
byId("for-job").hidden = !draft;
if (filter.elements.query.value !== filter.elements.query.defaultValue) search(); // Typed before this script came.
