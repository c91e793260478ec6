// The panels of the compiler's phases. Only the one in view is asked for.

import { analysed, analysis, currentProgram, obstacle } from "../analysis.js";
import { call, reasonOf } from "../connection.js";
import { cursorMoved } from "../editor/editors.js";
import { active } from "../files/documents.js";
import { t } from "../i18n.js";
import { runChanged } from "../run/run.js";
import { settings } from "../settings.js";
import { whenIdle } from "../signal.js";
import { byId } from "../ui/dom.js";
import { roveFocus } from "../ui/roving.js";
import { TablePanel } from "./table.js";
import { TreePanel } from "./tree.js";

/**
 * @typedef {object} Panel
 * @property {(data: any) => void} show
 * @property {() => void} clear
 * @property {() => void} [markSelection]
 */

/** @type {Record<string, Panel>} By the name of their route. */
const PANELS = {
  tokens: new TablePanel(byId("rows-tokens")),
  ast: new TreePanel(),
  symbols: new TablePanel(byId("rows-symbols")),
  quads: new TablePanel(byId("rows-quads")),
  go: new TablePanel(byId("rows-go")),
};

const tabs = [...byId("inspector-tabs").querySelectorAll("button")];

let selected = "symbols";

/** @type {Record<string, string | undefined>} The id of the file that each panel shows. */
const shownFor = {};

const scheduleRefresh = whenIdle(20, refresh);

/** @param {string} name */
export function selectPanel(name) {
  selected = name;
  for (const tab of tabs) {
    tab.ariaSelected = String(tab.value === name);
    byId(`panel-${tab.value}`).hidden = tab.value !== name;
  }
  byId("inspector-note").textContent = "";
  scheduleRefresh();
}

/**
 * @param {string} name
 * @returns {Promise<{data?: unknown, note: string}>}
 */
async function fetchPanel(name) {
  if (!analysis.language) return { note: obstacle || t("inspector.empty") };
  const program = { ...currentProgram(), addresses: settings.addresses };
  try {
    const data = await call("POST", `show/${name}`, program);
    return { data, note: data.note ?? "" };
  } catch (error) {
    return { note: reasonOf(error) };
  }
}

async function refresh() {
  const [name, file] = [selected, active?.id];
  if (!(name in PANELS)) return;
  const { data, note } = await fetchPanel(name);
  if (name !== selected) return;
  // Half-typed text leaves the last good view in place, dimmed, instead of making it flicker.
  if (data) PANELS[name].show(data);
  else if (shownFor[name] !== file) PANELS[name].clear();
  shownFor[name] = file;
  byId(`panel-${name}`).classList.toggle("stale", !data);
  byId("inspector-note").textContent = note;
}

export function startInspector() {
  for (const tab of tabs) tab.onclick = tab.onfocus = () => selectPanel(tab.value);
  roveFocus(byId("inspector-tabs"), "button");
  analysed.listen(scheduleRefresh);
  runChanged.listen(scheduleRefresh);
  cursorMoved.listen(() => PANELS[selected]?.markSelection?.());
  selectPanel(selected);
}
