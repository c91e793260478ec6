// Follows the folder on disk. The polling is also how a lost server is noticed, and found again.

import { call, connectionChanged, reasonOf, Refusal } from "../connection.js";
import { Signal, whenIdle } from "../signal.js";
import { docs, isDirty, updateDoc } from "./documents.js";

/** @import { DiskFile, Doc, Listing } from "../types.js" */

const POLL_INTERVAL = 2000;

/** @type {Listing} */
export let listing = { files: [], truncated: false };

export const listingChanged = new Signal();

/** @type {WeakMap<Doc, string>} The stamp that each file had when it was last compared with its tab. */
const stamps = new WeakMap();

/**
 * @param {string} name
 * @returns {Promise<DiskFile>}
 */
export function fetchFile(name) {
  return call("GET", `file?${new URLSearchParams({ name })}`);
}

/**
 * Loads what another program has saved, into a tab that has no changes of its own.
 * @param {Doc} doc
 */
async function follow(doc) {
  const stamp = listing.files.find((file) => file.name === doc.name)?.stamp ?? "unlisted";
  const { name, version } = doc;
  if (!version || isDirty(doc) || stamp === stamps.get(doc)) return;
  const file = await fetchFile(name).catch((error) => (error instanceof Refusal ? null : Promise.reject(error)));
  if (isDirty(doc) || doc.version !== version || doc.name !== name) return;
  stamps.set(doc, stamp);
  // If the file is gone, the tab holds the only copy.
  if (!file) updateDoc(doc, { saved: null });
  else if (file.version !== version) updateDoc(doc, { ...file, saved: file.text });
}

export async function refreshListing() {
  try {
    const fresh = await call("GET", "files");
    if (JSON.stringify(fresh) !== JSON.stringify(listing)) {
      listing = fresh;
      listingChanged.send();
    }
    await Promise.all(docs.map(follow));
  } catch (error) {
    reasonOf(error); // The connection's switch tells the user.
  }
}

export function watchDisk() {
  const refresh = whenIdle(10, refreshListing);
  setInterval(refresh, POLL_INTERVAL);
  addEventListener("focus", refresh);
  connectionChanged.listen(refresh);
}
