import { asLiteral, fromLiteral } from './clipboard.js';
import { read, show, valueAt, withValue } from './fields.js';

/** @import { Field } from './fields.js' */

const collator = new Intl.Collator(undefined, { numeric: true });

/**
 * What a grid holds, apart from its drawing: the rows, which of them are shown in what order, and the selection.
 * A line is a place on the screen. The last line is always empty, and typing there adds a row.
 */
export class Sheet {
  /** @type {Row[]} */
  rows = [];
  /** @type {Field[]} */
  fields = [];
  /** The row on each line. @type {number[]} */
  lines = [];
  /** @type {{ field: Field, descending: boolean } | null} */
  sort = null;
  filter = '';
  cursor = { line: 0, column: 0 };
  /** The corner of the selection opposite the cursor. */
  anchor = this.cursor;
  /** The rows of this sheet's last edit, whose lines are already right. @type {Row[] | null} */
  #edited = null;

  /**
   * @param {Row[]} rows
   * @param {Field[]} fields
   */
  load(rows, fields) {
    const rearrange = rows !== this.rows && rows !== this.#edited;
    this.rows = rows;
    this.fields = fields;
    if (rearrange) this.arrange();
    this.anchor = this.#within(this.anchor);
    this.cursor = this.#within(this.cursor);
  }

  arrange() {
    const { rows, fields, sort } = this;
    const wanted = this.filter.trim().toLowerCase();
    this.lines = [...rows.keys()].filter(i =>
      wanted === '' || fields.some(field => show(field, valueAt(rows[i], field.path)).toLowerCase().includes(wanted)));
    if (sort) {
      const keys = rows.map(row => valueAt(row, sort.field.path) ?? '');
      this.lines.sort((i, j) => compare(keys[i], keys[j]) * (sort.descending ? -1 : 1));
    }
    this.moveTo(this.cursor.line, this.cursor.column);
  }

  /** Ascending, descending, then as entered. @param {Field} field */
  cycleSort(field) {
    const current = this.sortOf(field);
    this.sort = current === 'descending' ? null : { field, descending: current === 'ascending' };
    this.arrange();
  }

  /** @param {Field} field */
  sortOf(field) {
    return this.sort?.field.path.join() !== field.path.join() ? null : this.sort.descending ? 'descending' : 'ascending';
  }

  /**
   * @param {number} line
   * @param {number} column
   * @param {boolean} extend
   */
  moveTo(line, column, extend = false) {
    this.cursor = this.#within({ line, column });
    if (!extend) this.anchor = this.cursor;
  }

  get selection() {
    const { anchor, cursor } = this;
    return {
      top: Math.min(anchor.line, cursor.line),
      bottom: Math.max(anchor.line, cursor.line),
      left: Math.min(anchor.column, cursor.column),
      right: Math.max(anchor.column, cursor.column),
    };
  }

  /**
   * @param {number} line
   * @param {number} column
   */
  textAt(line, column) {
    const field = this.fields[column];
    return line < this.lines.length ? show(field, valueAt(this.rows[this.lines[line]], field.path)) : '';
  }

  copy() {
    const { top, bottom, left, right } = this.selection;
    return range(top, bottom).map(line => range(left, right).map(column => asLiteral(this.textAt(line, column))));
  }

  /** The rows after a paste. A single cell fills the whole selection. @param {string[][]} cells */
  paste(cells) {
    const { top, left } = this.selection;
    const texts = cells.map(row => row.map(fromLiteral));
    return texts.length === 1 && texts[0].length === 1 ? this.fillWith(texts[0][0]) : this.write(top, left, texts);
  }

  /** @param {string} text */
  fillWith(text) {
    const { top, bottom, left, right } = this.selection;
    const last = Math.max(top, Math.min(bottom, this.lines.length - 1));
    return this.write(top, left, range(top, last).map(() => range(left, right).map(() => text)));
  }

  /**
   * The rows with a block of texts written in. Edited rows stay on their lines, whatever the sort and the filter.
   * @param {number} top
   * @param {number} left
   * @param {string[][]} texts
   */
  write(top, left, texts) {
    const rows = [...this.rows];
    texts.forEach((cells, offset) => {
      const index = this.lines[top + offset] ?? rows.length;
      const row = this.fields.slice(left, left + cells.length)
        .reduce((written, field, i) => withValue(written, field.path, read(field, cells[i])), rows[index] ?? {});
      if (index === rows.length) {
        if (Object.keys(row).length === 0) return;
        this.lines.push(index);
      }
      rows[index] = row;
    });
    return this.#edited = rows;
  }

  withoutSelectedRows() {
    const { top, bottom } = this.selection;
    const doomed = new Set(this.lines.slice(top, bottom + 1));
    this.moveTo(top, this.cursor.column);
    return this.rows.filter((_, i) => !doomed.has(i));
  }

  /** @param {{ line: number, column: number }} place */
  #within({ line, column }) {
    return { line: Math.max(0, Math.min(line, this.lines.length)), column: Math.max(0, Math.min(column, this.fields.length - 1)) };
  }
}

/**
 * @param {number} first
 * @param {number} last
 */
export function range(first, last) {
  return Array.from({ length: last - first + 1 }, (_, i) => first + i);
}

/**
 * @param {unknown} a
 * @param {unknown} b
 */
function compare(a, b) {
  return typeof a === 'number' && typeof b === 'number' ? a - b : collator.compare(String(a), String(b));
}
