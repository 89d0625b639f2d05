import { send } from '../http.js';
import { columnLetter } from './sheet-panel.js';

/** What the user has said about reading a file. It is remembered for the next file with the same headers. */
export class Choices {
  /** @type {ImportChoices} */
  current;
  /** Whether they came from an earlier import. */
  areRecalled = false;
  /** The file as it was read with no choices. @type {ImportResult | null} */
  #guessed = null;

  /** @param {SheetKind} expected */
  constructor(expected) {
    this.current = { expected };
  }

  get options() { return this.current.options ?? []; }

  /**
   * Takes up what was saved for this kind of file, and tells whether the file must be read again with it.
   * @param {ImportResult} imported
   */
  recall(imported) {
    if (this.#guessed) return false;
    this.#guessed = imported;
    this.areRecalled = imported.saved !== null;
    this.current = { ...this.current, ...imported.saved, expected: this.current.expected };
    return this.areRecalled;
  }

  /** @param {string} option */
  add(option) {
    this.current.options = [...this.options.filter(given => given !== option), option];
  }

  /** @param {string} option */
  remove(option) {
    this.current.options = this.options.filter(given => given !== option);
  }

  /**
   * @param {ImportedSheet[]} sheets As they were last read.
   * @param {number} index
   * @param {SheetChoice} choice
   * @param {number} [column] The one that was changed. An earlier answer about it no longer holds.
   */
  chooseSheet(sheets, index, choice, column) {
    this.current.sheets = sheets.map(sheet => sheet.used ? sheet.preview.mapping : /** @type {SheetChoice} */ ({})).with(index, choice);
    const isAboutColumn = (/** @type {string} */ option) => {
      const header = /^--map (.*)=/.exec(option)?.[1];
      if (header === undefined || column === undefined) return header !== undefined;
      return header === columnLetter(column) || sheets[index].preview.headers[column].startsWith(header);
    };
    this.current.options = this.options.filter(option => !isAboutColumn(option));
  }

  async remember() {
    const { expected: _, sheets, ...others } = this.current;
    if (!this.#guessed?.signature || !(sheets || Object.values(others).some(value => Array.isArray(value) ? value.length > 0 : value))) {
      return this.areRecalled ? this.forget() : undefined;
    }

    // A header that was found by itself is looked for again, since tomorrow's export may have a longer title above it.
    const guessed = this.#guessed.sheets;
    const kept = sheets?.map((sheet, i) =>
      sheet && sheet.headerRow === guessed[i]?.preview.mapping.headerRow ? { ...sheet, headerRow: undefined } : sheet);
    await send('PUT', `imports/choices/${this.#guessed.signature}`, { ...others, sheets: kept });
  }

  async forget() {
    if (this.#guessed?.signature) await send('DELETE', `imports/choices/${this.#guessed.signature}`);
    this.current = { expected: this.current.expected };
    this.areRecalled = false;
  }
}
