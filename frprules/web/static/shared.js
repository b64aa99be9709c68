// What the calculation and the rule library share: the stored form, the server, downloads and notices.

export const byId = (id) => document.getElementById(id);
export const STORE = "frprules";
const OFFLINE = "frprules is not running, so nothing here is current. Your inputs are kept: run frprules serve again.";

// Each tab has its own form; a new tab starts from the last one used.
export function recall() {
  try {
    return JSON.parse(sessionStorage.getItem(STORE) ?? localStorage.getItem(STORE)) ?? {};
  } catch {
    return {};
  }
}

export async function post(address, body) {
  const isFile = body instanceof Blob;
  const headers = { "Content-Type": isFile ? "application/octet-stream" : "application/json" };
  const response = await fetch(address, { method: "POST", headers, body: isFile ? body : JSON.stringify(body) }).catch(() => {
    throw new Error(OFFLINE);
  });
  if (!response.ok) throw new Error((await response.json()).error);
  return response;
}

export const ask = async (address, body) => (await post(address, body)).json();

export async function download(address, body) {
  tell("Writing the file…");
  const response = await post(address, body);
  const name = /filename="?([^";]+)/.exec(response.headers.get("Content-Disposition"))[1];
  const href = URL.createObjectURL(await response.blob());
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
  tell(`${name} is in your downloads.`);
}

export function tell(text, choices = [], isFault = false) {
  const buttons = [...choices, ["Dismiss", () => {}]].map(([label, act]) => {
    const button = Object.assign(document.createElement("button"), { textContent: label });
    button.addEventListener("click", () => (tell(""), act()));
    return button;
  });
  const words = Object.assign(document.createElement("span"), { textContent: text });
  byId("notice").replaceChildren(...(text ? [words, ...buttons] : []));
  byId("notice").className = isFault ? "is-fault" : "";
}

export function listen(target, type, handle, options) {
  const guarded = async (event) => {
    try {
      await handle(event);
    } catch (error) {
      tell(error.message, [], true);
    }
  };
  target.addEventListener(type, guarded, options);
}

export function onFileChosen(picker, take) {
  listen(picker, "change", async () => {
    try {
      if (picker.files[0]) await take(picker.files[0], new URLSearchParams({ name: picker.files[0].name }));
    } finally {
      picker.value = "";
    }
  });
}
