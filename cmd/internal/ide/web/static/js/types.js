// The shapes that several modules share. Most mirror the server's JSON.

/** @typedef {{name: string, text: string, language?: string}} SourceText */
/** @typedef {{id: string, title: string, extensions: string[], examples: SourceText[]}} Language */
/** @typedef {{folder: string, locale: string, bundle: string, languages: Language[]}} Workspace */
/** @typedef {{Encoding: number, ByteOrderMark: boolean, LineEnd: string}} Format */
/** @typedef {{name: string, text: string, version: string, format?: Format}} DiskFile */
/** @typedef {{files: {name: string, stamp: string}[], truncated: boolean}} Listing */
/** @typedef {{files: SourceText[], strict: boolean, keepGoing: boolean}} Program */

/**
 * An open file.
 * @typedef {object} Doc
 * @property {string} id
 * @property {string} name
 * @property {string} text
 * @property {string | null} saved The text that closing would not lose, or null if unknown.
 * @property {string} version The version on disk that the text comes from, or "" if there is none.
 * @property {Format} [format]
 * @property {string} language The user's choice, or "" to detect it.
 */

/**
 * Columns count code points, from 1.
 * @typedef {{file: string, line: number, column?: number, endLine?: number, endColumn?: number}} Place
 */

/** @typedef {Place & {severity: string, code: string, message: string, notes: (Partial<Place> & {message: string})[]}} Problem */
/** @typedef {{language: string, files: string[], highlights: Highlight[], problems: Problem[], omitted: number}} Analysis */
/** @typedef {{cells: string[], code?: {text: string, style?: string}[], at?: Place}} Row */
/** @typedef {{headings?: string[], rows: Row[], omitted: number, appendix?: string, note?: string}} Table */

/**
 * @typedef {object} RunEvent
 * @property {string} event
 * @property {string} [title]
 * @property {string} [text]
 * @property {string} [png]
 * @property {string} [file]
 * @property {number} [line]
 * @property {number} [status]
 */

// Ranges count UTF-16 units, from 0.
/** @typedef {{from: number, to: number, style: string}} Highlight */
/** @typedef {{from: number, to: number, severity: string, message: string}} Underline */
/** @typedef {{from: number, to: number, head: number}} Selection */

/**
 * What both editors offer. Each open file has its own, and so its own undo history.
 * @typedef {object} Editor
 * @property {() => void} focus
 * @property {(text: string) => void} setText
 * @property {() => Selection} selection
 * @property {(from: number, to: number) => void} select Also scrolls to the range.
 * @property {(highlights: Highlight[], underlines: Underline[]) => void} decorate
 * @property {(t: (key: string) => string) => void} translate
 * @property {() => void} destroy
 */

/** @typedef {{parent: HTMLElement, text: string, onChange: (text: string) => void, onSelect: () => void}} EditorOptions */
/** @typedef {(options: EditorOptions) => Editor} EditorFactory */

export {};
