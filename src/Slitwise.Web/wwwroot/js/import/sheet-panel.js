import { language } from '../text/language.js';
import { input, labelled, select } from '../ui/controls.js';
import { h } from '../ui/dom.js';
import { count, t } from './texts.js';

const units = ['mm', 'cm', 'm', 'µm', 'mil', 'in', 'ft', 'kg', 't', 'lb', '%', 'fraction'];
const measuredField = new RegExp(
  'width$|^quantity|weight$|length$|diameter$|^min$|^max$|^available|trim|kerf|tolerance|thickness|preference|remnantValue|elongation',
  'i');

/** A, B, … Z, AA. @param {number} index @returns {string} */
export const columnLetter = index => (index < 26 ? '' : columnLetter(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + index % 26);

/**
 * One sheet's first rows, under the choices of what it holds and what each column gives.
 * @param {ImportedSheet} sheet
 * @param {number} index
 * @param {CellFault[]} faults
 * @param {(choice: SheetChoice, column?: number) => void} choose
 */
export function sheetPanel({ name, used, preview }, index, faults, choose) {
  const { mapping, headers, rows, rowCount, fields } = preview;
  const faulty = new Set(faults.filter(fault => fault.sheet === name).map(fault => `${fault.row},${fault.column}`));
  /** @type {[SheetKind | '', string][]} */
  const kinds = [
    ['orders', t('Orders')], ['stock', t('Stock')], ['groups', t('Processes')],
    ['slitters', t('Slitters')], ['limits', t('Limits by material')],
    ['settings', t('First cut')], ['locked', t('Locked runs')], ['', t('Leave it out')],
  ];
  /** @type {[string, string][]} */
  const targets = [['extra', t('(carry through)')], ['ignore', t('(leave out)')]];
  for (const field of fields) targets.push([field.name, language === 'pt' ? field.portugueseLabel : field.label]);

  /**
   * @param {string} header
   * @param {number} i
   */
  function columnHead(header, i) {
    const column = mapping.columns[i];
    const title = header || columnLetter(i);
    const remap = (/** @type {ColumnMapping} */ changed) => choose({ ...mapping, columns: mapping.columns.with(i, changed) }, i);
    /** @type {[string, string][]} */
    const measures = [['', t('unit as written')]];
    const negated = ['quantity', 'weight', 'length'].includes(column.field) ? ['-', '-kg', '-t', '-lb', '-m'] : [];
    for (const unit of new Set([...units, ...negated, column.unit ?? 'mm'])) measures.push([unit, unitLabel(unit)]);
    return h('th', { scope: 'col' }, title,
      select(targets, column.field, field => remap({ field }),
        { 'aria-label': t('What “{name}” gives', { name: title }), 'data-key': `field-${index}-${i}`, class: isRead(column) && 'mapped' }),
      measuredField.test(column.field)
        && select(measures, column.unit ?? '', unit => remap({ field: column.field, unit: unit || null }),
          { 'aria-label': t('Unit of “{name}”', { name: title }), 'data-key': `unit-${index}-${i}` }));
  }

  return h('section', { class: 'import-sheet' },
    h('div', { class: 'row' },
      h('h3', { class: 'grow' }, name, ' ', h('span', { class: 'badge' }, count(rowCount, '{n} row', '{n} rows'))),
      used
        && labelled(
          t('Header row'),
          input(String(mapping.headerRow),
            text => choose({ kind: mapping.kind, headerRow: /^\d{1,6}$/.test(text) ? Number(text) : undefined }),
        { type: 'number', min: 0, class: 'short', title: t('0 if there is none'), 'data-key': `header-${index}` }, 'change')),
      labelled(
        t('Read as'),
        select(kinds, used ? mapping.kind : '', kind => choose({ kind: kinds.find(([each]) => each === kind)?.[0] || undefined }),
          { 'data-key': `kind-${index}` }))),
    used && h('div', { class: 'table' }, h('table', {},
      h('thead', {}, h('tr', {}, h('th', { scope: 'col' }, '#'), headers.map(columnHead))),
      h('tbody', {}, rows.map(row => h('tr', {}, h('td', {}, String(row.number)), row.cells.map((cell, i) =>
        h('td', { class: faulty.has(`${row.number},${i}`) ? 'bad' : !isRead(mapping.columns[i]) && 'unused' }, cell))))))));
}

/** @param {string} unit */
function unitLabel(unit) {
  if (unit.startsWith('-')) return t('{unit} with the sign changed', { unit: unit.slice(1) }).trim();
  return unit === 'fraction' ? t('fraction') : unit;
}

/** @param {ColumnMapping} column */
const isRead = column => column.field !== 'extra' && column.field !== 'ignore';
