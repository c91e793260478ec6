// Converts between the compiler's positions, whose columns count code points, and offsets into
// JavaScript's strings, which count UTF-16 units.

/** @import { Place } from "../types.js" */

/** The lines of a text. */
export class Lines {
  /** @param {string} text */
  constructor(text) {
    this.text = text;
    this.starts = [0];
    for (let end = text.indexOf("\n"); end >= 0; end = text.indexOf("\n", end + 1)) this.starts.push(end + 1);
  }

  /** @param {number} line from 1 */
  start(line) {
    return this.starts[line - 1] ?? this.text.length;
  }

  /** @param {number} line */
  end(line) {
    return line < this.starts.length ? this.starts[line] - 1 : this.text.length;
  }

  /**
   * @param {number} line
   * @param {number} column
   */
  offsetOf(line, column) {
    let offset = this.start(line);
    for (let n = 1; n < column && offset < this.end(line); n++) {
      offset += (this.text.codePointAt(offset) ?? 0) > 0xffff ? 2 : 1;
    }
    return offset;
  }

  /** @param {number} offset */
  positionOf(offset) {
    const line = this.starts.findLastIndex((start) => start <= offset) + 1;
    return { line, column: [...this.text.slice(this.start(line), offset)].length + 1 };
  }

  /** @param {Place} place */
  rangeOf({ line, column = 1, endLine = line, endColumn = column }) {
    return { from: this.offsetOf(line, column), to: this.offsetOf(endLine, endColumn) };
  }
}

/**
 * Returns a function that moves ranges of an old text to where they stand in the new one.
 * @param {string} before
 * @param {string} after
 */
export function mapperOf(before, after) {
  const shorter = Math.min(before.length, after.length);
  let head = 0;
  while (head < shorter && before[head] === after[head]) head++;
  let tail = 0;
  while (head + tail < shorter && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  const move = (/** @type {number} */ offset) => {
    if (offset <= head) return offset;
    return offset >= before.length - tail ? offset + after.length - before.length : head;
  };
  /** @type {<T extends {from: number, to: number}>(range: T) => T} */
  return (range) => ({ ...range, from: move(range.from), to: move(range.to) });
}
