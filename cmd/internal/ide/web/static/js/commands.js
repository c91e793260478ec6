// Everything that a button or a shortcut can do. A button names its command in data-command.

import { toggleConnection } from "./connection.js";
import { build, openReport } from "./exports.js";
import { chooseFile, close, newFile, save, saveAs } from "./files/actions.js";
import { activateNeighbour, active, docsChanged } from "./files/documents.js";
import { focusEditor } from "./editor/editors.js";
import { localeChanged, t } from "./i18n.js";
import { nextProblem } from "./panels/problems.js";
import { isRunning, run, runChanged, stop } from "./run/run.js";
import { ask } from "./ui/dialogs.js";
import { h } from "./ui/dom.js";
import { cycleRegions, shortcutOf, spell } from "./ui/keyboard.js";
import { attempt } from "./ui/notice.js";
import { toggleWideInspector } from "./ui/splitters.js";
import { toggleTheme } from "./ui/toolbar.js";

const hasFile = () => Boolean(active);

/** @param {number} step */
function switchTab(step) {
  activateNeighbour(step);
  focusEditor();
}

/**
 * The commands, by the key of their name in the catalogues.
 * @type {Record<string, {act: () => unknown, keys?: string, when?: () => boolean}>}
 */
const COMMANDS = {
  "run.run": { act: run, keys: "Mod+Enter", when: hasFile },
  "run.stop": { act: stop, keys: "Mod+.", when: isRunning },
  "file.new": { act: newFile, keys: "Alt+N" },
  "file.open": { act: chooseFile, keys: "Mod+O" },
  "file.save": { act: () => active && save(active), keys: "Mod+S", when: hasFile },
  "file.saveAs": { act: () => active && saveAs(active), keys: "Mod+Shift+S", when: hasFile },
  "file.close": { act: () => active && close(active), keys: "Alt+W", when: hasFile },
  "file.next": { act: () => switchTab(1), keys: "Alt+PageDown" },
  "file.previous": { act: () => switchTab(-1), keys: "Alt+PageUp" },
  "export.build": { act: build, keys: "Mod+B", when: hasFile },
  "export.report": { act: openReport, keys: "Alt+R", when: hasFile },
  "problems.next": { act: nextProblem, keys: "F8" },
  "view.nextRegion": { act: () => cycleRegions(1), keys: "F6" },
  "view.previousRegion": { act: () => cycleRegions(-1), keys: "Shift+F6" },
  "view.widen": { act: toggleWideInspector, keys: "Alt+I" },
  "view.shortcuts": { act: showShortcuts, keys: "F1" },
  "view.theme": { act: toggleTheme },
  "connection.toggle": { act: toggleConnection },
};

function showShortcuts() {
  const rows = Object.entries(COMMANDS).flatMap(([name, { keys }]) => (keys ? [[t(name), spell(keys)]] : []));
  rows.push([t("editor.leave"), "Esc, Tab"]);
  const list = h("dl", { class: "shortcuts" }, ...rows.flatMap(([name, keys]) => [h("dt", {}, name), h("dd", {}, h("kbd", {}, keys))]));
  return ask(t("view.shortcuts"), list, { ok: t("dialog.close") });
}

/** @param {KeyboardEvent} event */
function onKey(event) {
  const command = Object.values(COMMANDS).find(({ keys }) => keys === shortcutOf(event));
  if (!command) return;
  event.preventDefault();
  event.stopPropagation();
  const blocked = document.querySelector("dialog[open]") && command.act !== stop;
  if (!blocked && command.when?.() !== false) attempt(command.act);
}

export function startCommands() {
  addEventListener("keydown", onKey, { capture: true });
  for (const button of document.querySelectorAll("button")) {
    const name = button.dataset.command;
    if (!name) continue;
    const { act, keys, when } = COMMANDS[name];
    button.onclick = () => attempt(act);
    const render = () => {
      const disabled = when?.() === false;
      if (disabled && button === document.activeElement) focusEditor();
      button.disabled = disabled;
      button.title = keys ? `${t(name)} (${spell(keys)})` : t(name);
      if (button.classList.contains("icon-only")) button.ariaLabel = t(name);
    };
    for (const signal of [docsChanged, runChanged, localeChanged]) signal.listen(render);
  }
}
