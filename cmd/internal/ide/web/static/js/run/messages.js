// The dialogs of `show`, one after another. The program does not wait for them.

import { t } from "../i18n.js";
import { ask } from "../ui/dialogs.js";
import { byId } from "../ui/dom.js";

/** @type {{title: string, text: string}[]} */
let waiting = [];

let showing = false;
let silenced = false;
let stopProgram = () => {};

/** @param {() => void} stop ends the program, whose own button a dialog covers */
export function resetMessages(stop) {
  [waiting, silenced, stopProgram] = [[], false, stop];
}

/** Shows no more dialogs in this run. The console has their text. */
export function dropMessages() {
  [waiting, silenced] = [[], true];
}

function choices() {
  const running = !byId("stop", HTMLButtonElement).disabled;
  return {
    ok: t("dialog.ok"),
    ...((running || waiting.length > 0) && { skip: t("run.skipMessages") }),
    ...(running && { stop: t("run.stop") }),
  };
}

/**
 * @param {string} title
 * @param {string} text
 */
export async function showMessage(title, text) {
  if (!silenced) waiting.push({ title, text });
  if (showing) return;
  showing = true;
  // By then a short program has ended, and its dialog needs no way to stop it.
  await new Promise((resolve) => setTimeout(resolve, 100));
  for (let next; (next = waiting.shift()); ) {
    const choice = await ask(next.title, next.text, choices());
    if (choice === "skip") dropMessages();
    if (choice === "stop") stopProgram();
  }
  showing = false;
}
