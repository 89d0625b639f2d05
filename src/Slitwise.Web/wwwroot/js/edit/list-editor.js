import { valueAt, withValue } from '../grid/fields.js';
import { Grid } from '../grid/grid.js';
import { t } from '../text/language.js';
import { button, checkbox } from '../ui/controls.js';
import { whenChanged } from '../ui/dom.js';
import { carryTolerances } from './order-limits.js';

/** @import { Field } from '../grid/fields.js' */
/** @import { Session } from '../job/session.js' */

/**
 * @typedef {object} List Rows of a job, and where they are kept in it.
 * @property {(job: Job) => Row[]} rows
 * @property {(job: Job, rows: Row[]) => Job} withRows
 * @property {(job: Job) => Field[]} fields
 * @property {(job: Job, row: number) => string} place A row's place, as faults name it.
 */

/** @type {Row[]} */
const none = [];

/**
 * @param {'orders' | 'stock' | 'groups' | 'slitters'} key
 * @param {(job: Job) => Field[]} fields
 * @returns {List}
 */
export function listAt(key, fields) {
  /** @type {List['withRows']} */
  const withRows = (job, rows) => {
    if (key === 'orders') carryTolerances(job.orders ?? none, rows);
    return withValue(job, [key], rows);
  };
  return { rows: job => job[key] ?? none, withRows, fields, place: (_, row) => `${key}[${row}]` };
}

/**
 * A grid over a list of the job, with its buttons.
 * @param {Session} session
 * @param {string} label
 * @param {List} list
 * @param {(text: string) => unknown} [onTablePaste]
 */
export function listEditor(session, label, list, onTablePaste) {
  const grid = new Grid(label, rows => session.edit(list.withRows(session.job, rows)), onTablePaste);
  let allColumns = false;
  // A column that has been in use stays, so that clearing its last cell does not move the others.
  const used = new Set();

  const draw = whenChanged(() => {
    const { job, faults } = session.document;
    const rows = list.rows(job);
    const fields = list.fields(job);
    const faultAt = (/** @type {number} */ row, /** @type {string[]} */ path) => faults.at([list.place(job, row), ...path].join('.'));
    for (const { path } of fields.filter(field => field.rare && !used.has(field.path.join()))) {
      if (rows.some((row, i) => valueAt(row, path) !== undefined || (faults.all.length > 0 && faultAt(i, path)))) used.add(path.join());
    }
    grid.update(rows, fields.filter(field => !field.rare || allColumns || used.has(field.path.join())), faultAt);
  });
  const update = () => draw(session.job, session.document.faults, allColumns, list.fields);

  const tools = [
    button(t('Add row'), () => grid.addRow(), { icon: 'add', class: 'quiet' }),
    button(t('Delete rows'), () => grid.deleteRows(), { icon: 'trash', class: 'quiet', title: 'Ctrl+Delete' }),
    checkbox(t('All columns'), allColumns, checked => {
      allColumns = checked;
      update();
    }),
  ];
  return { grid, tools, update };
}
