// The editor that needs no bundle: a text area with transparent text, over a coloured copy of
// the lines that are in view.

import { h } from "../ui/dom.js";
import { indentOnKeys } from "./indent.js";
import { paint } from "./paint.js";
import { Lines, mapperOf } from "./positions.js";

/** @import { Editor, EditorFactory, EditorOptions, Highlight, Underline } from "../types.js" */

/** @type {EditorFactory} */
export const createEditor = (options) => new TextAreaEditor(options);

/** @implements {Editor} */
class TextAreaEditor {
  #area = h("textarea", { wrap: "off", spellcheck: "false", autocapitalize: "off", autocomplete: "off" });
  #numbers = h("pre");
  #copy = h("pre");
  #resizes = new ResizeObserver(() => this.#draw());
  #lines;
  /** @type {Highlight[]} */
  #highlights = [];
  /** @type {Underline[]} */
  #underlines = [];

  /** @param {EditorOptions} options */
  constructor({ parent, text, onChange, onSelect }) {
    const area = this.#area;
    this.#lines = new Lines(text);
    area.value = text;
    area.setSelectionRange(0, 0);
    const gutter = h("div", { class: "gutter", "aria-hidden": "true" }, this.#numbers);
    const sheet = h("div", { class: "sheet" }, h("div", { "aria-hidden": "true" }, this.#copy), area);
    parent.append(h("div", { class: "plain" }, gutter, sheet));

    area.addEventListener("input", () => {
      this.#followText();
      onChange(area.value);
    });
    area.addEventListener("scroll", () => this.#draw());
    for (const type of ["selectionchange", "select", "keyup", "pointerup"]) area.addEventListener(type, onSelect);
    indentOnKeys(area);
    this.#resizes.observe(area);
  }

  focus() {
    this.#area.focus();
  }

  /** @param {string} text */
  setText(text) {
    const { selectionStart } = this.#area;
    this.#area.value = text;
    this.#area.setSelectionRange(selectionStart, selectionStart);
    this.#followText();
  }

  selection() {
    const { selectionStart: from, selectionEnd: to, selectionDirection } = this.#area;
    return { from, to, head: selectionDirection === "backward" ? from : to };
  }

  /** @type {Editor["select"]} */
  select(from, to) {
    const area = this.#area;
    area.setSelectionRange(from, to, "backward");
    const { line, column } = this.#lines.positionOf(from);
    const { lineHeight, fontSize } = getComputedStyle(area);
    const characterWidth = 0.6 * parseFloat(fontSize);
    const left = column * characterWidth > area.clientWidth ? column * characterWidth - area.clientWidth / 2 : 0;
    area.scrollTo(left, line * parseFloat(lineHeight) - area.clientHeight / 2);
    area.dispatchEvent(new Event("select"));
  }

  /** @type {Editor["decorate"]} */
  decorate(highlights, underlines) {
    this.#highlights = highlights;
    this.#underlines = underlines;
    this.#draw();
  }

  /** @type {Editor["translate"]} */
  translate(t) {
    this.#area.ariaLabel = t("editor.label");
  }

  destroy() {
    this.#resizes.disconnect();
  }

  #followText() {
    const move = mapperOf(this.#lines.text, this.#area.value);
    this.#lines = new Lines(this.#area.value);
    this.decorate(this.#highlights.map(move), this.#underlines.map(move));
  }

  #draw() {
    const { scrollTop, scrollLeft, clientHeight } = this.#area;
    const lineHeight = parseFloat(getComputedStyle(this.#area).lineHeight);
    const first = Math.max(1, Math.floor(scrollTop / lineHeight));
    const last = Math.min(this.#lines.starts.length, first + Math.ceil(clientHeight / lineHeight) + 1);
    const top = (first - 1) * lineHeight - scrollTop;

    const view = { from: this.#lines.start(first), to: this.#lines.end(last) };
    this.#copy.replaceChildren(paint(this.#lines.text, view, this.#highlights, this.#underlines));
    this.#copy.style.translate = `${-scrollLeft}px ${top}px`;

    const severities = new Map(this.#underlines.map(({ from, severity }) => [this.#lines.positionOf(from).line, severity]));
    this.#numbers.replaceChildren();
    for (let line = first; line <= last; line++) {
      this.#numbers.append(h("div", { class: severities.get(line) ?? "" }, String(line)));
    }
    this.#numbers.style.translate = `0 ${top}px`;
  }
}
