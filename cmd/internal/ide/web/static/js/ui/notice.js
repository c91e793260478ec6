// A line that appears for a while above the status bar.

import { reasonOf } from "../connection.js";
import { byId } from "./dom.js";

const SHOWN_FOR = 7000;

let timer = 0;

/** @param {string} text */
export function notify(text) {
  const notice = byId("notice");
  notice.textContent = text;
  clearTimeout(timer);
  timer = setTimeout(() => notice.replaceChildren(), SHOWN_FOR);
}

/**
 * Does what the user asked for, and tells them if the server could not.
 * @param {() => unknown} action
 */
export async function attempt(action) {
  try {
    await action();
  } catch (error) {
    // The server words its reasons in lower case, as the commands do.
    notify(reasonOf(error).replace(/^./, (first) => first.toUpperCase()));
  }
}
