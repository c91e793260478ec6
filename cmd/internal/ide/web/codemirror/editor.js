// The full editor. This is the only module that is bundled; it has no grammar of its own.

import { defaultKeymap, history, historyKeymap, indentLess, indentMore, insertNewlineKeepIndent } from "@codemirror/commands";
import { bracketMatching, indentUnit } from "@codemirror/language";
import { lintGutter, setDiagnostics } from "@codemirror/lint";
import { highlightSelectionMatches, search, searchKeymap } from "@codemirror/search";
import { Compartment, EditorState, StateEffect, StateField } from "@codemirror/state";
import {
  Decoration,
  drawSelection,
  EditorView,
  highlightActiveLine,
  highlightActiveLineGutter,
  highlightSpecialChars,
  keymap,
  lineNumbers,
} from "@codemirror/view";

/** @import { StateEffectType } from "@codemirror/state" */
/** @import { DecorationSet } from "@codemirror/view" */
/** @import { EditorFactory, Highlight, Underline } from "../static/js/types.js" */

const INDENT = "    ";

/** CodeMirror's own phrases, and their keys in the page's catalogues. */
const PHRASES = {
  Find: "search.find",
  Replace: "search.replaceWith",
  next: "search.next",
  previous: "search.previous",
  all: "search.all",
  "match case": "search.matchCase",
  regexp: "search.regexp",
  "by word": "search.byWord",
  replace: "search.replace",
  "replace all": "search.replaceAll",
  close: "dialog.close",
  "Go to line": "search.goToLine",
  go: "search.go",
};

/** @type {StateEffectType<DecorationSet>} */
const setColours = StateEffect.define();

const colours = StateField.define({
  create: () => Decoration.none,
  update: (old, { effects, changes }) => effects.find((effect) => effect.is(setColours))?.value ?? old.map(changes),
  provide: (field) => EditorView.decorations.from(field),
});

/** @param {EditorView} view */
function indent(view) {
  if (view.state.selection.main.empty) view.dispatch(view.state.replaceSelection(INDENT), { userEvent: "input" });
  else indentMore(view);
  return true;
}

const behaviour = [
  lintGutter(),
  lineNumbers(),
  highlightActiveLine(),
  highlightActiveLineGutter(),
  highlightSpecialChars(),
  highlightSelectionMatches(),
  drawSelection(),
  bracketMatching(),
  history(),
  search({ top: true }),
  indentUnit.of(INDENT),
  colours,
  keymap.of([
    { key: "Tab", run: indent, shift: indentLess },
    { key: "Enter", run: insertNewlineKeepIndent },
    ...defaultKeymap,
    ...historyKeymap,
    ...searchKeymap,
  ]),
];

/**
 * @param {EditorView} view
 * @param {Highlight[]} highlights
 * @param {Underline[]} underlines
 */
function decorate(view, highlights, underlines) {
  const marks = highlights
    .filter(({ to }) => to <= view.state.doc.length)
    .map(({ from, to, style }) => Decoration.mark({ class: `token-${style}` }).range(from, to));
  const diagnostics = underlines.map(({ severity, ...underline }) => ({
    ...underline,
    severity: /** @type {"error" | "warning"} */ (severity),
    markClass: `underline ${severity}`,
  }));
  view.dispatch({ effects: setColours.of(Decoration.set(marks)) }, setDiagnostics(view.state, diagnostics));
}

/** @param {(key: string) => string} t */
function wordsOf(t) {
  const phrases = Object.fromEntries(Object.entries(PHRASES).map(([phrase, key]) => [phrase, t(key)]));
  return [EditorState.phrases.of(phrases), EditorView.contentAttributes.of({ "aria-label": t("editor.label") })];
}

/** @type {EditorFactory} */
export function createEditor({ parent, text, onChange, onSelect }) {
  const words = new Compartment();
  const listener = EditorView.updateListener.of((update) => {
    if (update.docChanged) onChange(update.state.doc.toString());
    if (update.docChanged || update.selectionSet) onSelect();
  });
  const view = new EditorView({ parent, doc: text, extensions: [behaviour, words.of([]), listener] });
  return {
    focus: () => view.focus(),
    setText(insert) {
      const { doc, selection } = view.state;
      view.dispatch({ changes: { from: 0, to: doc.length, insert }, selection: { anchor: Math.min(selection.main.head, insert.length) } });
    },
    selection: () => view.state.selection.main,
    select: (from, to) => view.dispatch({ selection: { anchor: to, head: from }, effects: EditorView.scrollIntoView(from, { y: "center" }) }),
    decorate: (highlights, underlines) => decorate(view, highlights, underlines),
    translate: (t) => view.dispatch({ effects: words.reconfigure(wordsOf(t)) }),
    destroy: () => view.destroy(),
  };
}
