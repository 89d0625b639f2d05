// Every field of a job, as the grids and forms show it.
import { isRow } from '../grid/fields.js';
import { t } from '../text/language.js';

/** @import { Field } from '../grid/fields.js' */
/** @import { Text } from '../text/language.js' */

const rare = true;

/**
 * @param {string} path
 * @param {Field['kind']} kind
 * @param {Text} label
 * @param {Text} hint
 * @param {Partial<Field> & { unit?: string }} more
 * @returns {Field}
 */
function field(path, kind, label, hint, { unit, ...more } = {}) {
  return { path: path.split('.'), kind, label: unit ? `${t(label)} (${unit})` : t(label), hint: t(hint), ...more };
}

/**
 * The distinct texts under a key, as choices.
 * @param {Row[] | undefined} rows
 * @param {string} key
 * @returns {[string, string][]}
 */
function textsOf(rows, key) {
  return [...new Set(rows?.map(row => row[key]))].filter(text => typeof text === 'string').map(text => [text, text]);
}

/**
 * @param {Row[] | undefined} rows
 * @returns {Field[]}
 */
function extraFields(rows = []) {
  const names = new Set(rows.flatMap(row => isRow(row.extra) ? Object.keys(row.extra) : []));
  return [...names].map(name => extraField(name));
}

/**
 * @param {string} name
 * @returns {Field}
 */
export function extraField(name) {
  return { path: ['extra', name], kind: 'text', label: name, hint: t('A column of your own, carried through to the outputs.'), width: 150 };
}

/** @param {Job} job */
export function orderFields(job) {
  const { width, weight } = job.units ?? {};
  return [
    field('id', 'text', 'Order', 'The name or number of the order. No two may be the same.', { width: 170 }),
    field('width', 'number', 'Width', 'The width of the finished strip.', { unit: width }),
    field('quantity', 'number', 'Quantity', 'The amount ordered.', { width: 104 }),
    field('unit', 'choice', 'Counted in', 'What the quantity counts: pieces, weight or length.', {
      choices: [['pieces', t('pieces')], ['weight', t('weight')], ['length', t('length')]], fallback: () => 'pieces', width: 120,
    }),
    field('min', 'number', 'At least', 'The least to make. 0 makes the order a filler.', { fallback: row => row.quantity, width: 104 }),
    field('max', 'limit', 'At most', 'The most to make, or “any”.', { fallback: row => (row.unit ?? 'pieces') === 'pieces' ? row.quantity : 'any', width: 104 }),
    field('group', 'text', 'Process', 'The process whose intermediates it is cut from. Empty: straight from the stock roll.', { choices: textsOf(job.groups, 'id'), width: 150 }),
    field('material', 'text', 'Material', 'Stock serves only orders of the same material.', { choices: textsOf(job.stock, 'material'), width: 130, rare }),
    field('grades', 'list', 'Grades', 'The grades of stock that may serve it, with semicolons between. Empty: all.', { width: 130, rare }),
    field('mixGrades', 'flag', 'Mix grades', 'No: the whole order comes from one grade.', { fallback: () => true, rare }),
    field('priority', 'number', 'Priority', 'When stock is short, higher priorities are made first.', { rare }),
    field('due', 'date', 'Due', 'Written as 2027-03-31. At equal priority, the earlier date is made first.', { width: 112, rare }),
    field('maxCoilWeight', 'number', 'Heaviest coil', 'A heavier strip is parted into equal lengths.', { unit: weight, rare }),
    field('fillerValue', 'number', 'Filler value', 'Credited for each unit made beyond the least. Needs an upper limit.', { rare }),
    field('surplusCost', 'number', 'Surplus cost', 'Charged for each unit made beyond the quantity.', { rare }),
    field('value', 'number', 'Strip value', 'The worth of one strip, read only by “slitwise knapsack”.', { rare }),
    ...extraFields(job.orders),
  ];
}

/** @param {Job} job */
export function stockFields(job) {
  const { width, weight, length } = job.units ?? {};
  return [
    field('id', 'text', 'Stock', 'The name of a kind of roll, or the number of one coil.', { width: 170 }),
    field('width', 'number', 'Width', 'The width of the roll.', { unit: width }),
    field('available', 'number', 'On hand', 'How many rolls there are. Empty: no limit.', { fallback: () => '∞' }),
    field('weight', 'number', 'Weight', 'The weight of one roll. Needed for orders by weight.', { unit: weight }),
    field('length', 'number', 'Length', 'The length of one roll. Needed for orders by length.', { unit: length }),
    field('cost', 'number', 'Cost', 'The cost of one roll. Empty: its weight, else width times length, else width.', { width: 104 }),
    field('grade', 'text', 'Grade', 'The grade, which orders may ask for.', { width: 104 }),
    field('material', 'text', 'Material', 'Stock serves only orders of the same material.', { choices: textsOf(job.orders, 'material'), width: 130, rare }),
    field('trimCost', 'number', 'Trim cost', 'Charged for each unit of width lost as trim, on each roll.', { rare }),
    field('preference', 'number', 'Preference', 'The share of the cost, from 0 to below 1, that is waived so that this stock is used first.', { rare }),
    field('divisible', 'flag', 'Divisible', 'Yes: a run may use a fraction of a roll.', { fallback: () => false, rare }),
    ...extraFields(job.stock),
  ];
}

/** The limits of a cut that may differ by material. @param {Job} job */
function limitFields(job) {
  const unit = job.units?.width;
  return [
    field('edgeTrim', 'number', 'Edge trim', 'The width lost at the two edges together.', { unit }),
    field('maxPieces', 'number', 'Most pieces', 'The knife limit: the most pieces that one roll is cut into.'),
    field('kerf', 'number', 'Kerf', 'The width lost between two neighbouring pieces.', { unit, rare }),
    field('maxIntermediates', 'number', 'Most intermediates', 'The most pieces of one roll that are intermediates.', { rare }),
    field('maxTrim', 'number', 'Most trim', 'The most width that may be lost from one roll.', { unit, rare }),
    field('maxDistinctWidths', 'number', 'Most widths', 'The most different widths on one roll.', { rare }),
  ];
}

/** @param {Job} job */
function cutFields(job) {
  return [
    ...limitFields(job),
    field('setupCost', 'number', 'Setup cost', 'Charged once for each different knife setting.'),
    field('partCost', 'number', 'Parting cost', 'Charged for each crosswise cut that a heavy piece needs.', { rare }),
    field('maxParts', 'number', 'Most parts', 'The most lengths that a piece is parted into. 1 forbids parting.', { rare }),
  ];
}

/** @param {Job} job */
export function firstCutFields(job) {
  return cutFields(job).map(cut => ({ ...cut, path: ['firstCut', ...cut.path] }));
}

/** @param {Job} job */
export function slitterFields(job) {
  const unit = job.units?.width;
  return [
    field('id', 'text', 'Slitter', 'The name of the machine.', { width: 150 }),
    field('minWidth', 'number', 'Narrowest', 'The narrowest stock roll that it takes.', { unit }),
    field('maxWidth', 'number', 'Widest', 'The widest stock roll that it takes.', { unit }),
    field('cost', 'number', 'Cost', 'Charged for each roll.'),
    ...cutFields(job),
  ];
}

/** @param {Job} job */
export function groupFields(job) {
  const { width: unit, weight } = job.units ?? {};
  return [
    field('id', 'text', 'Process', 'The name of the process: a rolling pass, a coating, a rewinder.', { width: 150 }),
    field('parent', 'text', 'Cut from', 'The process whose intermediates these are cut from. Empty: the stock roll.', { choices: textsOf(job.groups, 'id'), width: 130 }),
    field('minWidth', 'number', 'Narrowest', 'The narrowest intermediate, with its edge trim.', { unit }),
    field('maxWidth', 'number', 'Widest', 'The widest intermediate, with its edge trim.', { unit }),
    field('cost', 'number', 'Cost', 'Charged for each intermediate.'),
    ...cutFields(job),
    field('costPerWeight', 'number', 'Cost by weight', 'Charged for each unit of an intermediate’s weight.', { rare }),
    field('costPerLength', 'number', 'Cost by length', 'Charged for each unit of an intermediate’s length as it enters.', { rare }),
    field('elongation', 'number', 'Elongation', 'The factor, at least 1, by which the process lengthens the strip.', { fallback: () => 1, rare }),
    field('maxWeight', 'number', 'Heaviest coil', 'A heavier intermediate is parted into equal lengths.', { unit: weight, rare }),
    field('pad', 'flag', 'May pad', 'Yes: an intermediate may be wider than its content needs.', { fallback: () => true, rare }),
    field('optional', 'flag', 'Optional', 'Yes: its orders may also be cut directly, without this process.', { fallback: () => false, rare }),
  ];
}

/**
 * @param {Job} job
 * @param {[string, string][]} cuts
 */
export function materialLimitFields(job, cuts) {
  return [
    field('material', 'text', 'Material', 'The material that these limits hold for.', { choices: textsOf(job.stock, 'material'), width: 150 }),
    field('cut', 'choice', 'On', 'The cut whose own limits they replace.', { choices: cuts, width: 190 }),
    ...limitFields(job),
  ];
}

/** @param {Job} job */
export function policyFields(job) {
  return [
    field('minRun', 'number', 'Shortest run', 'The fewest rolls that are cut with one pattern.'),
    field('remnants.minWidth', 'number', 'Narrowest remnant', 'A rest at least this wide goes back to stock. Empty: none does.', { unit: job.units?.width }),
    field('remnants.value', 'number', 'Remnant value', 'The share of its cost, from 0 to 1, that a remnant is worth.'),
    field('remnants.preference', 'number', 'Remnant preference', 'The preference that remnants get in the stock for the next job.'),
  ];
}

export function unitFields() {
  return [
    field('units.width', 'text', 'Width', 'Such as mm or in.'),
    field('units.weight', 'text', 'Weight', 'Such as kg or lb.'),
    field('units.length', 'text', 'Length', 'Such as m or ft.'),
  ];
}
