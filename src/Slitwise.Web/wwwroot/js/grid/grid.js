import { parseNumber } from '../text/numbers.js';
import { h } from '../ui/dom.js';
import { formatCells, parseCells } from './clipboard.js';
import { valueAt } from './fields.js';
import { GridView } from './grid-view.js';
import { Sheet } from './sheet.js';

/** @import { Field } from './fields.js' */
/** @import { FaultLookup } from './grid-view.js' */

/** A table that is edited like a spreadsheet, by keyboard, mouse and clipboard. */
export class Grid {
  #sheet = new Sheet();
  #view;
  #onChange;
  #onTablePaste;
  /** @type {{ input: HTMLInputElement, box: HTMLElement } | null} */
  #editor = null;
  /** Where a row of entries ended by Tab began, for Enter to return to. @type {number | null} */
  #entryColumn = null;

  /**
   * @param {string} label
   * @param {(rows: Row[]) => void} onChange Expected to call `update` with the new rows.
   * @param {(text: string) => unknown} [onTablePaste] Takes pasted cells that come with their own header.
   */
  constructor(label, onChange, onTablePaste) {
    this.#onChange = onChange;
    this.#onTablePaste = onTablePaste;
    this.#view = new GridView(this.#sheet, label);
    const { scroller, status } = this.#view;
    this.element = h('div', { class: 'grid-frame' }, scroller, status);
    scroller.addEventListener('keydown', event => event.target === scroller && this.#press(event));
    scroller.addEventListener('mousedown', event => this.#point(event));
    scroller.addEventListener('mousemove', event => event.buttons === 1 && this.#point(event));

    // Browsers send clipboard events to the document when the focus is not in a text box.
    const onClipboard = (/** @type {ClipboardEvent} */ event) => this.#useClipboard(event);
    for (const type of /** @type {const} */ (['copy', 'cut', 'paste'])) {
      scroller.addEventListener('focus', () => document.addEventListener(type, onClipboard));
      scroller.addEventListener('blur', () => document.removeEventListener(type, onClipboard));
    }
  }

  /**
   * @param {Row[]} rows
   * @param {Field[]} fields
   * @param {FaultLookup} faultAt
   */
  update(rows, fields, faultAt) {
    this.#sheet.load(rows, fields);
    this.#view.faultAt = faultAt;
    this.#view.draw();
  }

  /** @param {string} text */
  filter(text) {
    this.#sheet.filter = text;
    this.#sheet.arrange();
    this.#view.draw();
  }

  /**
   * Puts the cursor on a row's field.
   * @param {number} row
   * @param {string} key
   */
  reveal(row, key) {
    const { lines, fields } = this.#sheet;
    this.#go(lines.indexOf(row), fields.findIndex(field => field.path[0] === key));
    this.#view.scroller.focus();
  }

  addRow() {
    this.#go(Infinity, 0);
    this.#edit('');
  }

  deleteRows() {
    if (this.#sheet.selection.top < this.#sheet.lines.length) this.#onChange(this.#sheet.withoutSelectedRows());
    this.#view.scroller.focus();
  }

  /**
   * @param {number} line
   * @param {number} column
   */
  #go(line, column, extend = false) {
    this.#entryColumn = null;
    this.#sheet.moveTo(line, column, extend);
    this.#view.scrollToCursor();
    this.#view.draw();
  }

  /** @param {KeyboardEvent} event */
  #press(event) {
    const sheet = this.#sheet;
    const { line, column } = sheet.cursor;
    const control = event.ctrlKey || event.metaKey;
    const page = this.#view.linesInSight;
    const last = sheet.lines.length - 1;
    /** @type {Record<string, [number, number] | undefined>} */
    const moves = {
      ArrowUp: [control ? 0 : line - 1, column],
      ArrowDown: [control ? last : line + 1, column],
      ArrowLeft: [line, control ? 0 : column - 1],
      ArrowRight: [line, control ? Infinity : column + 1],
      PageUp: [line - page, column],
      PageDown: [line + page, column],
      Home: [control ? 0 : line, 0],
      End: [control ? last : line, Infinity],
    };
    const move = moves[event.key];
    const erases = event.key === 'Delete' || event.key === 'Backspace';
    if (event.altKey && event.key === 'ArrowDown') this.#sortBy(column);
    else if (event.altKey && !control) return;
    else if (move) this.#go(...move, event.shiftKey);
    else if (erases && control) this.deleteRows();
    else if (erases) this.#onChange(sheet.fillWith(''));
    else if (event.key === 'a' && control) this.#selectAll();
    else if (control) return;
    else if (event.key === 'Enter' || event.key === 'F2' || event.key === ' ') this.#open();
    else {
      // The key itself goes on into the editor, so accents and input methods work.
      if (event.key.length === 1 || event.key === 'Dead' || event.key === 'Process') this.#edit('');
      return;
    }
    event.preventDefault();
  }

  /** @param {MouseEvent} event */
  #point(event) {
    const cell = event.target instanceof Element ? event.target.closest('[role="row"] > *') : null;
    if (!(cell instanceof HTMLElement) || event.button !== 0) return;
    const dragging = event.type === 'mousemove';
    const line = cell.parentElement?.dataset.line;
    const column = cell.dataset.column;
    if (dragging && (this.#editor || line === undefined)) return;
    event.preventDefault();
    this.#view.scroller.focus({ preventScroll: true });
    if (line === undefined) {
      if (column === undefined) this.#selectAll();
      else this.#sortBy(Number(column));
    } else if (column === undefined) {
      if (!event.shiftKey && !dragging) this.#sheet.moveTo(Number(line), Infinity);
      this.#go(Number(line), 0, true);
    } else {
      this.#go(Number(line), Number(column), event.shiftKey || dragging);
      if (event.detail === 2) this.#open();
    }
  }

  /** @param {number} column */
  #sortBy(column) {
    this.#sheet.cycleSort(this.#sheet.fields[column]);
    this.#view.draw();
  }

  #selectAll() {
    this.#sheet.moveTo(this.#sheet.lines.length - 1, Infinity);
    this.#go(0, 0, true);
  }

  /** @param {ClipboardEvent} event */
  #useClipboard(event) {
    if (!this.element.isConnected) return;
    event.preventDefault();
    if (event.type !== 'paste') {
      event.clipboardData?.setData('text/plain', formatCells(this.#sheet.copy()));
      if (event.type === 'cut') this.#onChange(this.#sheet.fillWith(''));
      return;
    }
    const text = event.clipboardData?.getData('text/plain') ?? '';
    const cells = parseCells(text);
    const hasNumber = (/** @type {string[]} */ row) => row.some(cell => parseNumber(cell) !== null);
    if (this.#onTablePaste && cells.some(row => row.length > 1) && !hasNumber(cells[0]) && cells.some(hasNumber)) this.#onTablePaste(text);
    else if (text !== '') this.#onChange(this.#sheet.paste(cells));
  }

  /** Turns a yes or no over, and edits any other cell. */
  #open() {
    const { rows, lines, fields, cursor } = this.#sheet;
    const field = fields[cursor.column];
    const row = rows[lines[cursor.line]];
    if (field.kind === 'flag' && row) this.#onChange(this.#sheet.fillWith(String(!(valueAt(row, field.path) ?? field.fallback?.(row)))));
    else this.#edit(this.#sheet.textAt(cursor.line, cursor.column));
  }

  /** @param {string} text */
  #edit(text) {
    const field = this.#sheet.fields[this.#sheet.cursor.column];
    const { left, top, width } = this.#view.cursorBox;
    const input = h('input', { type: 'text', value: text, autocomplete: 'off', list: 'cell-choices', 'aria-label': field.label });
    const box = h('div', { class: `grid-editor ${field.kind}`, style: { left: `${left}px`, top: `${top}px`, width: `${width}px` } },
      input, h('datalist', { id: 'cell-choices' }, field.choices?.map(([, label]) => h('option', { value: label }))));
    input.addEventListener('keydown', event => this.#pressInEditor(event));
    input.addEventListener('blur', () => this.#closeEditor(true));
    this.#editor = { input, box };
    this.#view.canvas.append(box);
    input.focus();
    input.select();
  }

  /** @param {KeyboardEvent} event */
  #pressInEditor(event) {
    const { line, column } = this.#sheet.cursor;
    const step = event.shiftKey ? -1 : 1;
    const start = this.#entryColumn ?? column;
    /** @type {Record<string, [number, number] | undefined>} */
    const moves = { Escape: [line, column], Enter: [line + step, start], Tab: [line, column + step] };
    if (!this.#sheet.fields[column].choices?.length) Object.assign(moves, { ArrowUp: [line - 1, column], ArrowDown: [line + 1, column] });
    const move = moves[event.key];
    if (!move || event.isComposing) return;
    event.preventDefault();
    this.#closeEditor(event.key !== 'Escape');
    this.#view.scroller.focus({ preventScroll: true });
    this.#go(...move);
    if (event.key === 'Tab') this.#entryColumn = start;
  }

  /** @param {boolean} keep */
  #closeEditor(keep) {
    if (!this.#editor) return;
    const { input, box } = this.#editor;
    const { line, column } = this.#sheet.cursor;
    this.#editor = null;
    box.remove();
    if (keep && input.value !== this.#sheet.textAt(line, column)) this.#onChange(this.#sheet.write(line, column, [[input.value]]));
  }
}
