// A job keeps limits by material inside each cut. The workbench shows them as one list.
import { isRow, valueAt, withValue } from '../grid/fields.js';
import { t } from '../text/language.js';
import { materialLimitFields } from './job-fields.js';

/** @import { List } from './list-editor.js' */

/** Every cut of a job, with its place. @param {Job} job */
function cutsOf(job) {
  const named = (/** @type {'slitters' | 'groups'} */ key) =>
    (job[key] ?? []).map((cut, i) => ({ place: `${key}[${i}]`, label: String(cut.id ?? `${key}[${i}]`), cut }));
  const first = { place: 'firstCut', label: t('First cut'), cut: isRow(job.firstCut) ? job.firstCut : {} };
  return job.slitters?.length ? [...named('slitters'), ...named('groups'), first] : [first, ...named('groups')];
}

/**
 * @param {Job} job
 * @returns {Row[]}
 */
function rowsOf(job) {
  return cutsOf(job).flatMap(({ place, cut }) => Object.entries(isRow(cut.byMaterial) ? cut.byMaterial : {})
    .map(([material, limits]) => ({ ...isRow(limits) ? limits : {}, material, cut: place })));
}

/**
 * @param {Job} job
 * @param {Row[]} rows
 * @returns {Job}
 */
function withRows(job, rows) {
  const places = cutsOf(job).map(({ place }) => place);
  const byCut = new Map(places.map(place => [place, new Map()]));
  for (const { cut, material = '', ...limits } of rows) {
    const materials = byCut.get(String(cut)) ?? /** @type {Map<string, Row>} */ (byCut.get(places[0]));
    // A material can stand only once on a cut; a second row gets a name to mend, and overwrites nothing.
    let name = String(material);
    for (let copy = 2; materials.has(name); copy++) name = `${material} (${copy})`;
    materials.set(name, limits);
  }

  const limitsAt = (/** @type {string} */ place) => Object.fromEntries(byCut.get(place) ?? []);
  return /** @type {const} */ (['slitters', 'groups']).reduce(
    (changed, key) => withValue(changed, [key], job[key]?.map((cut, i) => withValue(cut, ['byMaterial'], limitsAt(`${key}[${i}]`)))),
    withValue(job, ['firstCut', 'byMaterial'], limitsAt('firstCut')));
}

/** @type {List} */
export const materialLimits = {
  rows: rowsOf,
  withRows,
  fields: job => materialLimitFields(job, cutsOf(job).map(({ place, label }) => [place, label])),
  place(job, index) {
    const row = rowsOf(job)[index];
    return `${valueAt(row, ['cut'])}.byMaterial.${valueAt(row, ['material'])}`;
  },
};
