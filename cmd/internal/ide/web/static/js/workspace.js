import { call } from "./connection.js";

/** @type {import("./types.js").Workspace} What stays the same while the server runs. */
export const workspace = await call("GET", "workspace");

/** @param {string} id */
export function languageOf(id) {
  return workspace.languages.find((language) => language.id === id);
}
