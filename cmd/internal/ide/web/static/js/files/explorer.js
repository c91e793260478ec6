// The list of the folder's files, and the examples.

import { byId, h } from "../ui/dom.js";
import { attempt } from "../ui/notice.js";
import { roveFocus } from "../ui/roving.js";
import { workspace } from "../workspace.js";
import { openExample, openFile } from "./actions.js";
import { listing, listingChanged } from "./disk.js";
import { active, docsChanged } from "./documents.js";

const list = byId("files");

/** @param {string} name */
function fileButton(name) {
  const cut = name.lastIndexOf("/") + 1;
  const button = h("button", { class: "item", title: name, "data-name": name }, name.slice(cut));
  if (cut) button.append(h("small", {}, name.slice(0, cut - 1)));
  button.onclick = () => attempt(() => openFile(name));
  return button;
}

function markActive() {
  for (const button of list.querySelectorAll("button")) {
    button.setAttribute("aria-current", String(Boolean(active?.version) && button.dataset.name === active?.name));
  }
}

function renderFiles() {
  const shown = new Map([...list.querySelectorAll("button")].map((button) => [button.dataset.name, button]));
  const focused = document.activeElement;
  list.replaceChildren(...listing.files.map(({ name }) => shown.get(name) ?? fileButton(name)));
  if (focused instanceof HTMLElement && list.contains(focused)) focused.focus();
  byId("no-files").hidden = listing.files.length > 0;
  byId("more-files").hidden = !listing.truncated;
  markActive();
}

/** @param {HTMLElement} parent */
function renderExamples(parent) {
  for (const { title, examples } of workspace.languages) {
    const buttons = examples.map((example) => {
      const button = h("button", { class: "item", "data-name": example.name }, example.name);
      button.onclick = () => openExample(example);
      return button;
    });
    parent.append(h("div", { role: "group", "aria-label": title }, h("h3", {}, title), ...buttons));
  }
  roveFocus(parent, "button");
}

export function startExplorer() {
  byId("folder").textContent = workspace.folder.split(/[\\/]/).findLast(Boolean) ?? workspace.folder;
  byId("folder").title = workspace.folder;
  renderExamples(byId("examples"));
  renderExamples(byId("welcome-examples"));
  byId("examples-box").toggleAttribute("open", listing.files.length === 0);
  renderFiles();
  roveFocus(list, "button");
  listingChanged.listen(renderFiles);
  docsChanged.listen(markActive);
}
