// Tab, Shift+Tab and Enter for a text area.

const INDENT = "    ";

/**
 * Types over the selection. execCommand is the only way that keeps the undo history.
 * @param {HTMLTextAreaElement} area
 * @param {string} text
 */
function type(area, text) {
  if (document.execCommand(text ? "insertText" : "delete", false, text)) return;
  area.setRangeText(text, area.selectionStart, area.selectionEnd, "end");
  area.dispatchEvent(new Event("input"));
}

/** @param {HTMLTextAreaElement} area */
function lineStart({ value, selectionStart }) {
  return value.slice(0, selectionStart).lastIndexOf("\n") + 1;
}

/**
 * @param {HTMLTextAreaElement} area
 * @param {boolean} outwards
 */
function shiftLines(area, outwards) {
  const { value, selectionStart, selectionEnd } = area;
  const from = lineStart(area);
  const lineEnd = value.indexOf("\n", Math.max(selectionStart, selectionEnd - 1));
  const lines = value.slice(from, lineEnd < 0 ? value.length : lineEnd);
  const shifted = outwards ? lines.replace(/^( {1,4}|\t)/gm, "") : lines.replace(/^(?=.)/gm, INDENT);
  if (shifted === lines) return;
  area.setSelectionRange(from, from + lines.length);
  type(area, shifted);
  const caret = Math.max(from, selectionStart + shifted.length - lines.length);
  if (selectionStart === selectionEnd) area.setSelectionRange(caret, caret);
  else area.setSelectionRange(from, from + shifted.length);
}

/** @param {HTMLTextAreaElement} area */
function breakLine(area) {
  const before = area.value.slice(lineStart(area), area.selectionStart);
  type(area, `\n${before.match(/^[ \t]*/)?.[0]}`);
}

/**
 * Makes Tab indent, except straight after Escape, when it leaves the editor.
 * @param {HTMLTextAreaElement} area
 */
export function indentOnKeys(area) {
  let escaped = false;
  area.addEventListener("keydown", (event) => {
    const leaving = escaped;
    if (event.key !== "Shift") escaped = event.key === "Escape";
    if (event.ctrlKey || event.metaKey || event.altKey || event.isComposing) return;
    if (event.key === "Enter") breakLine(area);
    else if (event.key !== "Tab" || leaving) return;
    else if (event.shiftKey || area.selectionStart < area.selectionEnd) shiftLines(area, event.shiftKey);
    else type(area, INDENT);
    event.preventDefault();
  });
}
