import { t } from '../text/language.js';
import { button } from './controls.js';
import { h } from './dom.js';

/** @import { Child } from './dom.js' */

/**
 * @template T
 * @typedef {{ label: string, cell: (row: T) => Child, numeric?: boolean }} TableColumn
 */

/**
 * @template T
 * @param {(TableColumn<T> | false)[]} columns
 * @param {T[]} rows
 */
export function table(columns, rows) {
  const shown = columns.filter(column => column !== false);
  const body = h('tbody');
  const more = paged(body, rows, 100,
    row => h('tr', {}, shown.map(column => h('td', { class: column.numeric && 'numeric' }, column.cell(row)))));
  const head = h('thead', {},
    h('tr', {}, shown.map(column => h('th', { scope: 'col', class: column.numeric && 'numeric' }, column.label))));
  return h('div', { class: 'table' }, h('table', {}, head, body), more);
}

/**
 * Fills a list a page at a time, so that thousands of entries open at once.
 * @template T
 * @param {Element} list
 * @param {T[]} items
 * @param {number} pageSize
 * @param {(item: T) => Element} render
 * @returns The button to put below the list. It presses itself when it scrolls into view.
 */
export function paged(list, items, pageSize, render) {
  let shown = 0;
  const more = button(t('Show more'), next, { class: 'quiet more' });
  const observer = new IntersectionObserver(entries => entries.some(entry => entry.isIntersecting) && next());

  function next() {
    list.append(...items.slice(shown, shown + pageSize).map(render));
    shown += pageSize;
    more.hidden = shown >= items.length;
    if (more.hidden) observer.disconnect();
  }

  observer.observe(more);
  next();
  return more;
}
