import { locate } from '../job/fault-index.js';
import { causeOf } from '../text/faults.js';
import { count, t } from '../text/language.js';
import { notice } from '../ui/controls.js';
import { h } from '../ui/dom.js';

/** @import { Field } from '../grid/fields.js' */

const mostListed = 50;

/**
 * A list of faults, each of which leads to its cell.
 * @param {Fault[]} faults
 * @param {(section: string) => Field[]} fieldsOf
 * @param {(fault: Fault) => void} reveal
 */
export function faultStrip(faults, fieldsOf, reveal) {
  const entries = faults.slice(0, mostListed).map(fault => {
    const { section, row, key } = locate(fault);
    const isAtFault = (/** @type {Field} */ field) => row === undefined ? field.path.join('.') === fault.place : field.path[0] === key;
    const label = fieldsOf(section).find(isAtFault)?.label;
    const place = label === undefined ? fault.place : row === undefined ? label : t('Row {row}, {column}', { row: row + 1, column: label });
    return h('li', {}, h('button', { type: 'button', class: 'link', on: { click: () => reveal(fault) } }, place), ' ', causeOf(fault));
  });
  return faults.length > 0
    && notice('bad', [h('b', {}, count(faults.length, '{n} fault', '{n} faults')), h('ul', { class: 'faults' }, entries)]);
}
