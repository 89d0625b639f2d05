import { t } from '../text/language.js';
import { fill, h } from '../ui/dom.js';
import { icon } from '../ui/icons.js';
import { show, valueAt } from './fields.js';
import { range } from './sheet.js';

/** @import { Props } from '../ui/dom.js' */
/** @import { Field } from './fields.js' */
/** @import { Sheet } from './sheet.js' */

/** @typedef {(row: number, path: string[]) => string | undefined} FaultLookup With an empty path: any fault of the row. */
/** @typedef {{ line: number, index?: number, rowFault?: string, cells: { props: Props, text: string }[] }} LineContent */

// These three match grid.css.
const lineHeight = 32;
const headHeight = 36;
const gutterWidth = 52;

let grids = 0;

/** Draws a sheet. Only the lines in sight are on the page. */
export class GridView {
  /** @type {FaultLookup} */
  faultAt = () => undefined;
  #id = `grid-${++grids}`;
  #sheet;
  /** The lines on the page, by their content. @type {Map<string, HTMLElement>} */
  #drawn = new Map();
  #head = h('div', { class: 'grid-head', role: 'row', 'aria-rowindex': 1 });
  #lines = h('div', { role: 'rowgroup' });
  /** The coordinates of the lines, and of the cell editor. */
  canvas = h('div', { class: 'grid-canvas', role: 'presentation' }, this.#lines);
  status = h('p', { class: 'grid-status', id: `${this.#id}-status` });
  scroller = h('div', { class: 'grid', role: 'grid', tabindex: 0, 'aria-multiselectable': 'true', 'aria-describedby': this.status.id },
    this.#head, this.canvas);

  /**
   * @param {Sheet} sheet
   * @param {string} label
   */
  constructor(sheet, label) {
    this.#sheet = sheet;
    this.scroller.ariaLabel = label;
    this.scroller.addEventListener('scroll', () => this.#drawLines());
    new ResizeObserver(() => this.#drawLines()).observe(this.scroller);
  }

  get linesInSight() {
    return Math.max(1, Math.floor((this.scroller.clientHeight - headHeight) / lineHeight));
  }

  /** On a narrow screen it would leave no room for the others. */
  get #pinsFirstColumn() {
    return this.#sheet.fields.length > 0 && this.scroller.clientWidth > 3 * widthOf(this.#sheet.fields[0]);
  }

  draw() {
    const sheet = this.#sheet;
    const { fields, lines, cursor } = sheet;
    const widths = fields.map(widthOf);
    this.scroller.style.setProperty('--columns', [gutterWidth, ...widths].map(width => `${width}px`).join(' '));
    this.scroller.style.setProperty('--width', `${widths.reduce((sum, width) => sum + width, gutterWidth)}px`);
    this.scroller.ariaRowCount = String(lines.length + 2);
    this.canvas.style.height = `${(lines.length + 1) * lineHeight}px`;
    fill(this.#head, h('div', { role: 'columnheader' }, '#'), fields.map((field, column) => {
      const sort = sheet.sortOf(field);
      return h('div', { role: 'columnheader', class: field.kind, title: field.hint, 'aria-sort': sort, 'data-column': column },
        h('span', {}, field.label), sort && icon(sort === 'ascending' ? 'up' : 'down'));
    }));
    this.#drawLines();

    const field = fields[cursor.column];
    const row = lines[cursor.line];
    const fault = row === undefined ? undefined : this.faultAt(row, field.path);
    this.status.classList.toggle('bad', fault !== undefined);
    fill(this.status, h('b', {}, field.label), ' ', fault ?? field.hint);
  }

  /** The cursor's cell, on the canvas. */
  get cursorBox() {
    const { fields, cursor } = this.#sheet;
    const left = fields.slice(0, cursor.column).reduce((sum, field) => sum + widthOf(field), gutterWidth);
    return { left, top: cursor.line * lineHeight, width: widthOf(fields[cursor.column]) };
  }

  scrollToCursor() {
    const { scroller } = this;
    const { left, top, width } = this.cursorBox;
    scroller.scrollTop = Math.min(top, Math.max(scroller.scrollTop, top + lineHeight + headHeight - scroller.clientHeight));
    // The first column stays in view, over those that have scrolled under it.
    const covered = gutterWidth + (this.#sheet.cursor.column > 0 && this.#pinsFirstColumn ? widthOf(this.#sheet.fields[0]) : 0);
    scroller.scrollLeft = Math.min(left - covered, Math.max(scroller.scrollLeft, left + width - scroller.clientWidth));
  }

  #drawLines() {
    const { lines, cursor } = this.#sheet;
    this.scroller.classList.toggle('pinned-id', this.#pinsFirstColumn);
    const first = Math.max(0, Math.floor(this.scroller.scrollTop / lineHeight) - 8);
    const shown = range(Math.min(first, lines.length), Math.min(lines.length, first + this.linesInSight + 16));
    // A screen reader needs the cursor's cell even when it is out of sight.
    if (!shown.includes(cursor.line)) shown.push(cursor.line);
    const before = this.#drawn;
    this.#drawn = new Map(shown.map(line => {
      const content = this.#contentOf(line);
      const key = JSON.stringify(content);
      return [key, before.get(key) ?? lineElement(content)];
    }));

    // Laying out a line is what takes time, so those that have not changed stay where they are.
    for (const [key, element] of before) if (!this.#drawn.has(key)) element.remove();
    [...this.#drawn.values()].forEach((element, i) => {
      if (this.#lines.children[i] !== element) this.#lines.insertBefore(element, this.#lines.children.item(i));
    });
    this.scroller.setAttribute('aria-activedescendant', `${this.#id}-${cursor.line}-${cursor.column}`);
  }

  /**
   * @param {number} line
   * @returns {LineContent}
   */
  #contentOf(line) {
    const { rows, fields, lines, cursor, selection } = this.#sheet;
    const index = lines.at(line);
    const rowFault = index === undefined ? undefined : this.faultAt(index, []);
    const cells = fields.map((field, column) => {
      const value = index === undefined ? undefined : valueAt(rows[index], field.path);
      const shown = value ?? (index === undefined ? undefined : field.fallback?.(rows[index]));
      const fault = rowFault && this.faultAt(lines[line], field.path);
      const selected = line >= selection.top && line <= selection.bottom && column >= selection.left && column <= selection.right;
      const props = {
        id: `${this.#id}-${line}-${column}`,
        class: [field.kind, value === undefined && 'implied', line === cursor.line && column === cursor.column && 'cursor']
          .filter(Boolean).join(' '),
        title: fault,
        'aria-invalid': fault && 'true',
        'aria-selected': String(selected),
      };
      return { props, text: index === undefined && column === 0 ? t('New row') : show(field, shown) };
    });
    return { line, index, rowFault, cells };
  }
}

/** @param {LineContent} content */
function lineElement({ line, index, rowFault, cells }) {
  return h('div',
    { role: 'row', class: 'grid-line', 'aria-rowindex': line + 2, 'data-line': line, style: { top: `${line * lineHeight}px` } },
    h('div', { role: 'rowheader', class: rowFault && 'bad', title: rowFault }, index === undefined ? '+' : String(index + 1)),
    cells.map(({ props, text }, column) => h('div', { role: 'gridcell', 'data-column': column, ...props }, text)));
}

/** @param {Field} field */
function widthOf(field) {
  return Math.round(Math.max(field.width ?? 88, Math.min(260, field.label.length * 6.8 + 38)));
}
