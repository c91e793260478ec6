// Starts and stops a program, and hands each of its events to the part of the page that shows it.

import { currentProgram } from "../analysis.js";
import { call, offline, Offline, reasonOf, request } from "../connection.js";
import { t } from "../i18n.js";
import { addFigure, clearFigures } from "../panels/figures.js";
import { settings } from "../settings.js";
import { Signal } from "../signal.js";
import { attempt } from "../ui/notice.js";
import { askForInput, beginConsole, endConsole, print } from "./console.js";
import { dropMessages, resetMessages, showMessage } from "./messages.js";

/** @import { Program, RunEvent } from "../types.js" */

const STATUS_STOPPED = 130;

/** @type {{id: string, stopping: boolean, ended?: Promise<void>} | undefined} */
let current;

export const runChanged = new Signal();

export function isRunning() {
  return Boolean(current);
}

/** Runs the program in front, in place of one that is running. */
export async function run() {
  if (current) {
    const { ended } = current;
    await stop();
    await ended;
  }
  if (current) return;
  current = { id: "", stopping: false };
  current.ended = follow(currentProgram());
  runChanged.send();
}

export async function stop() {
  if (!current) return;
  current.stopping = true;
  dropMessages();
  if (current.id) await call("POST", `runs/${current.id}/stop`);
}

/** @param {Program} program */
async function follow(program) {
  beginConsole((input) => attempt(() => call("POST", `runs/${current?.id}/input`, input)));
  clearFigures();
  resetMessages(() => attempt(stop));
  try {
    const response = await request("POST", "runs", { ...program, native: settings.engine === "native" });
    await relay(response);
  } catch (error) {
    print(`${error instanceof Offline && current?.id ? t("run.cutOff") : reasonOf(error)}\n`, "error");
    endConsole("failed", () => t("run.unfinished"));
  } finally {
    current = undefined;
    runChanged.send();
  }
}

/**
 * Reads a run's events, one on each line, up to the last.
 * @param {Response} response
 */
async function relay(response) {
  const reader = response.body?.pipeThrough(new TextDecoderStream()).getReader();
  let rejected = false;
  for (let unfinished = ""; ; ) {
    const chunk = await reader?.read().catch(() => undefined);
    if (!chunk || chunk.done) throw offline();
    const lines = chunk.value.split("\n");
    lines[0] = unfinished + lines[0];
    unfinished = lines.pop() ?? "";
    for (const line of lines) {
      /** @type {RunEvent} */
      const event = JSON.parse(line);
      rejected ||= event.event === "rejected";
      if (event.event === "exit") return finish(event.status ?? 0, rejected);
      handle(event);
    }
  }
}

/** @param {RunEvent} event */
function handle({ event, title = "", text = "", png = "", file, line }) {
  switch (event) {
    case "start":
      if (current) current.id = text;
      return current?.stopping && attempt(stop);
    case "output":
    case "note":
      return print(text, event);
    case "error":
    case "rejected":
      return print(text, "error", file && line ? { file, line } : undefined);
    case "input":
      return askForInput();
    case "show":
      return showMessage(title, text);
    case "figure":
      return addFigure(title, png);
  }
}

/**
 * @param {number} status
 * @param {boolean} rejected
 */
function finish(status, rejected) {
  if (rejected) endConsole("failed", () => t("run.rejected"));
  else if (status === STATUS_STOPPED) endConsole("stopped", () => t("run.stopped"));
  else if (status === 0) endConsole("finished", () => t("run.finished"));
  else endConsole("failed", () => t("run.failed", { status }));
}
