// The columns of the grids and the boxes of the forms, made from the description of a job's fields.
import { isRow } from '../grid/fields.js';
import { language, t } from '../text/language.js';
import * as described from './job-description.js';

/** @import { Field } from '../grid/fields.js' */

/**
 * @typedef {object} DescribedField
 * @property {string} name As in a job file.
 * @property {Field['kind']} kind
 * @property {Record<'en' | 'pt', string>} label
 * @property {Record<'en' | 'pt', string>} hint
 * @property {'width' | 'weight' | 'length'} [unit] Which of the job's units it is in.
 * @property {'groups' | 'materials'} [suggests] The names in the job that are offered for it.
 * @property {string | number | boolean} [usual] What it stands for when it is empty.
 * @property {boolean} [rare]
 */

/** In pixels, by a field's name or else by its kind. @type {Record<string, number>} */
const columnWidths = {
  id: 170, group: 150, grade: 104, quantity: 104, min: 104, max: 104,
  text: 130, list: 130, numbers: 130, bands: 170, choice: 120, date: 112,
};

/** What an empty field stands for, where that is no plain value. @type {Record<string, Field['fallback']>} */
const fallbacks = {
  min: row => row.quantity,
  max: row => (row.unit ?? 'pieces') === 'pieces' ? row.quantity : 'any',
  available: () => '∞',
};

/**
 * @param {Job} job
 * @param {DescribedField[]} fields
 * @param {string[]} within Where in the row their record is.
 * @returns {Field[]}
 */
function fieldsOf(job, fields, ...within) {
  return fields.map(field => {
    const unit = field.unit && job.units?.[field.unit];
    const label = field.label[language];
    return {
      path: [...within, field.name],
      kind: field.kind,
      label: unit ? `${label} (${unit})` : label,
      hint: field.hint[language],
      width: columnWidths[field.name] ?? columnWidths[field.kind],
      choices: choicesOf(job, field),
      fallback: field.usual === undefined ? fallbacks[field.name] : () => field.usual,
      rare: field.rare,
    };
  });
}

/**
 * @param {Job} job
 * @param {DescribedField} field
 * @returns {Field['choices']}
 */
function choicesOf(job, { kind, suggests }) {
  if (kind === 'choice') return [['pieces', t('pieces')], ['weight', t('weight')], ['length', t('length')]];
  if (suggests === 'groups') return textsOf(job.groups, 'id');
  return suggests === 'materials' ? materialsOf(job) : undefined;
}

/** @param {Job} job */
function materialsOf(job) {
  return textsOf([...job.stock ?? [], ...job.orders ?? []], 'material');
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
export const orderFields = job => [...fieldsOf(job, described.order), ...extraFields(job.orders)];

/** @param {Job} job */
export const stockFields = job => [...fieldsOf(job, described.stock), ...extraFields(job.stock)];

/** @param {Job} job */
export const firstCutFields = job => fieldsOf(job, described.cut, 'firstCut');

/** @param {Job} job */
export const slitterFields = job => fieldsOf(job, described.slitter);

/** @param {Job} job */
export const groupFields = job => fieldsOf(job, described.group);

/** @param {Job} job */
export const scheduleFields = job => fieldsOf(job, described.schedule, 'schedule');

/** @param {Job} job */
export const unitFields = job => fieldsOf(job, described.units, 'units');

/** The job's name has its own box, at the top of the page. @param {Job} job */
export const policyFields = job => [
  ...fieldsOf(job, described.job.filter(field => field.name !== 'name')),
  ...fieldsOf(job, described.remnants, 'remnants'),
];

/**
 * @param {Job} job
 * @param {[string, string][]} cuts
 * @returns {Field[]}
 */
export function materialLimitFields(job, cuts) {
  const material = t('The material that these limits hold for.');
  return [
    { path: ['material'], kind: 'text', label: t('Material'), hint: material, choices: materialsOf(job), width: 150 },
    { path: ['cut'], kind: 'choice', label: t('On'), hint: t('The cut whose own limits they replace.'), choices: cuts, width: 190 },
    ...fieldsOf(job, described.materialLimits),
  ];
}
