// Every field of a panel job, as the grids and the form show it.
import { extraField } from '../edit/job-fields.js';
import { isRow } from '../grid/fields.js';
import { rowsOf } from './panel-job.js';
import { t } from './texts.js';

/** @import { Field } from '../grid/fields.js' */
/** @typedef {Parameters<typeof t>[0]} PanelText */

const rare = true;

/**
 * @param {string} path
 * @param {Field['kind']} kind
 * @param {PanelText} label
 * @param {PanelText} hint
 * @param {Partial<Field>} more
 * @returns {Field}
 */
function field(path, kind, label, hint, more = {}) {
  return { path: path.split('.'), kind, label: t(label), hint: t(hint), ...more };
}

/**
 * @param {Job} job
 * @param {string} path
 * @param {PanelText} label
 * @param {PanelText} hint
 */
function size(job, path, label, hint) {
  return field(path, 'number', label, hint, { width: 150, label: typeof job.unit === 'string' ? `${t(label)} (${job.unit})` : t(label) });
}

/**
 * @param {Row[]} rows
 * @param {string} key
 * @returns {[string, string][]}
 */
function choicesFrom(rows, key) {
  return [...new Set(rows.map(row => row[key]))].filter(text => typeof text === 'string').map(text => [text, text]);
}

/** @param {Job} job */
function material(job) {
  const choices = choicesFrom([...rowsOf(job, 'sheets'), ...rowsOf(job, 'parts')], 'material');
  return field('material', 'text', 'Material', 'Parts are cut only from sheets of their own material.', { width: 170, choices });
}

/** @param {Row[]} rows */
function ownColumns(rows) {
  return [...new Set(rows.flatMap(row => isRow(row.extra) ? Object.keys(row.extra) : []))].map(name => extraField(name));
}

/** @param {Job} job */
export function partFields(job) {
  const groups = choicesFrom(rowsOf(job, 'groups'), 'id');
  return [
    field('id', 'text', 'Part', 'The name on its label.', { width: 200 }),
    size(job, 'length', 'Length', 'The side that runs along the grain.'),
    size(job, 'width', 'Width', 'The other side.'),
    field('quantity', 'number', 'Quantity', 'How many to make.', { width: 110 }),
    field('rotate', 'flag', 'May rotate', 'Yes if it may be turned. No keeps its length along the grain.',
      { width: 110, fallback: () => false }),
    material(job),
    field('group', 'text', 'Strip group', 'The group whose strips it is cut from.',
      { width: 130, choices: groups, rare: groups.length === 0 }),
    field('min', 'number', 'Min', 'The least to make.', { rare, fallback: row => row.quantity }),
    field('max', 'limit', 'Max', 'The most to make, or “any”.', { rare, fallback: row => row.quantity }),
    field('value', 'number', 'Value', 'Its worth when one sheet is filled; its area if empty.', { rare }),
    ...ownColumns(rowsOf(job, 'parts')),
  ];
}

/** @param {Job} job */
export function sheetFields(job) {
  return [
    field('id', 'text', 'Sheet', 'A name for this size of sheet.', { width: 200 }),
    size(job, 'length', 'Length', 'The side that runs along the grain.'),
    size(job, 'width', 'Width', 'The other side.'),
    field('available', 'number', 'Available', 'Sheets on hand; unlimited if empty.', { width: 110, fallback: () => '∞' }),
    field('cost', 'number', 'Cost', 'The cost of one sheet; its area if empty.', { width: 110 }),
    material(job),
    ...ownColumns(rowsOf(job, 'sheets')),
  ];
}

/** @param {Job} job */
export function groupFields(job) {
  return [
    field('id', 'text', 'Strip group', 'A name for the process.', { width: 200 }),
    size(job, 'minWidth', 'Min width', 'The narrowest strip that it takes.'),
    size(job, 'maxWidth', 'Max width', 'The widest strip that it takes.'),
    size(job, 'edgeTrim', 'Edge trim', 'Taken off a strip’s width, both edges together.'),
    field('maxPieces', 'number', 'Max blocks', 'The most blocks in one strip.', { width: 130 }),
    field('cost', 'number', 'Cost', 'Charged for each strip.'),
  ];
}

/** @param {Job} job */
export function sawFields(job) {
  return [
    size(job, 'saw.kerf', 'Kerf', 'Lost in each cut: the thickness of the blade.'),
    size(job, 'saw.edgeTrim', 'Edge trim', 'Lost from a sheet’s length, and as much from its width: two edges together.'),
    field('unit', 'text', 'Unit', 'Such as mm or in. Changing it converts nothing.'),
  ];
}
