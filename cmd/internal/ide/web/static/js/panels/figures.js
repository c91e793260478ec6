// The pictures that a run has drawn.

import { t } from "../i18n.js";
import { byId, download, h, icon } from "../ui/dom.js";
import { selectPanel } from "./inspector.js";

const gallery = byId("gallery");

function count() {
  byId("figure-count").textContent = gallery.children.length ? String(gallery.children.length) : "";
  byId("no-figures").hidden = gallery.children.length > 0;
}

export function clearFigures() {
  for (const image of gallery.querySelectorAll("img")) URL.revokeObjectURL(image.src);
  gallery.replaceChildren();
  count();
}

/**
 * @param {string} title
 * @param {string} base64 of a PNG file
 */
export function addFigure(title, base64) {
  const binary = atob(base64);
  const bytes = new Uint8Array(binary.length).map((_, i) => binary.charCodeAt(i));
  const png = new Blob([bytes], { type: "image/png" });
  const save = h("button", {}, icon("download"), h("span", { "data-text": "figures.save" }, t("figures.save")));
  save.onclick = () => download(png, `${title || t("figures.untitled")}.png`);
  const image = h("img", { src: URL.createObjectURL(png), alt: title });
  gallery.append(h("figure", {}, h("figcaption", {}, h("strong", {}, title), save), image));
  count();
  if (gallery.children.length === 1) selectPanel("figures");
}
