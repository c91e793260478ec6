// Keeps unsaved text in the browser. Session storage holds this page's tabs for a reload. Local
// storage outlasts the page, and has a key for each draft, so two pages cannot erase each other's.

import { t } from "../i18n.js";
import { whenIdle } from "../signal.js";
import { load, localKeys, store } from "../storage.js";
import { notify } from "../ui/notice.js";
import { workspace } from "../workspace.js";
import { activate, active, addDoc, docNamed, docs, docsChanged, freeName, isDirty } from "./documents.js";
import { fetchFile } from "./disk.js";

/** @import { Doc } from "../types.js" */

/**
 * A tab in storage. One that matches a file on disk has no text.
 * @typedef {Omit<Doc, "saved" | "text"> & {text?: string, dirty: boolean}} Stored
 */

const TABS_KEY = `aula:tabs:${workspace.folder}`;
const DRAFT_PREFIX = `aula:draft:${workspace.folder}\n`;

/** @type {Map<string, string>} The drafts that this page has stored, as JSON, by id. */
const written = new Map();

let warned = false;

/**
 * @param {Doc} doc
 * @returns {Stored}
 */
function pack(doc) {
  const { id, name, version, format, language } = doc;
  const dirty = isDirty(doc);
  return { id, name, version, format, language, dirty, text: dirty || !version ? doc.text : undefined };
}

/** @param {Stored[]} drafts */
function storeDrafts(drafts) {
  for (const id of written.keys()) {
    if (drafts.some((draft) => draft.id === id)) continue;
    store("localStorage", DRAFT_PREFIX + id, null);
    written.delete(id);
  }
  let complete = true;
  for (const draft of drafts) {
    const json = JSON.stringify(draft);
    if (written.get(draft.id) === json) continue;
    if (store("localStorage", DRAFT_PREFIX + draft.id, draft)) written.set(draft.id, json);
    else complete = false;
  }
  return complete;
}

function persist() {
  const tabs = docs.map(pack);
  const inLocal = storeDrafts(tabs.filter((tab) => tab.dirty));
  store("localStorage", TABS_KEY, { tabs: tabs.filter((tab) => !tab.dirty), front: active?.id });
  const inSession = store("sessionStorage", TABS_KEY, { tabs, front: active?.id });
  // An older copy there would win over the drafts.
  if (!inSession) store("sessionStorage", TABS_KEY, null);
  const failed = !inLocal && !inSession;
  if (failed && !warned) notify(t("drafts.full"));
  warned = failed;
}

/** @returns {{tabs: Stored[], front?: string}} */
function recall() {
  const reloaded = load("sessionStorage", TABS_KEY);
  if (reloaded) return reloaded;
  const { tabs = [], front } = load("localStorage", TABS_KEY) ?? {};
  /** @type {Stored[]} */
  const drafts = localKeys(DRAFT_PREFIX).flatMap((key) => load("localStorage", key) ?? []);
  const clean = tabs.filter((/** @type {Stored} */ tab) => !drafts.some((draft) => draft.name === tab.name));
  return { tabs: [...clean, ...drafts], front };
}

/** @param {Stored} tab */
async function reopen({ dirty, text, ...tab }) {
  const disk = tab.version ? await fetchFile(tab.name).catch(() => null) : null;
  if (text === undefined) return disk && addDoc({ ...tab, ...disk });
  if (docNamed(tab.name)) Object.assign(tab, { name: freeName(tab.name), version: "" });
  if (!dirty) return addDoc({ ...tab, text });
  written.set(tab.id, "");
  if (disk?.text === text && disk.name === tab.name) return addDoc({ ...tab, ...disk });
  // The draft keeps its old version, so saving it over a changed file asks first.
  return addDoc({ ...tab, text, saved: disk?.version === tab.version ? disk.text : null });
}

/** Reopens the tabs of the last visit, and from then on keeps them stored. */
export async function restoreDrafts() {
  const { tabs, front } = recall();
  for (const tab of tabs) await reopen(tab);
  activate(docs.find((doc) => doc.id === front) ?? active);
  docsChanged.listen(whenIdle(200, persist));
  addEventListener("pagehide", persist);
  addEventListener("beforeunload", (event) => {
    persist();
    if (docs.some(isDirty)) event.preventDefault();
  });
}
