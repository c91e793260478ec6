// The page's words. Both catalogues are loaded at the start, so switching needs no server.

import { Signal } from "./signal.js";

/** @type {Record<string, Record<string, string>>} */
const catalogues = Object.fromEntries(
  await Promise.all(
    ["en", "es"].map(async (name) => {
      const response = await fetch(new URL(`../locales/${name}.json`, import.meta.url));
      return [name, await response.json()];
    }),
  ),
);

export let locale = "en";

export const localeChanged = new Signal();

/**
 * @param {string} key
 * @param {Record<string, string | number>} [values] for the {placeholders}
 */
export function t(key, values = {}) {
  return catalogues[locale][key].replace(/\{(\w+)\}/g, (_, name) => values[name].toLocaleString(locale));
}

/**
 * Words every element that has data-text, data-label or data-placeholder.
 * @param {string} name such as "es" or "en-GB"
 */
export function setLocale(name) {
  locale = /^es\b/i.test(name) ? "es" : "en";
  document.documentElement.lang = locale;
  for (const element of document.querySelectorAll("[data-text], [data-label], [data-placeholder]")) {
    const { text, label, placeholder } = /** @type {HTMLElement} */ (element).dataset;
    if (text) element.textContent = t(text);
    if (label) element.setAttribute("aria-label", t(label));
    if (placeholder) element.setAttribute("placeholder", t(placeholder));
  }
  localeChanged.send();
}
