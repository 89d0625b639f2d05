// Shows how a cut list will be read, lets the user correct that, and then reads it into a job.
import { api } from '../api.js';
import { ApiError } from '../http.js';
import { language } from '../text/language.js';
import { button, checkbox, faultList, input, labelled, notice, select } from '../ui/controls.js';
import { ask, openDialog } from '../ui/dialog.js';
import { fill, h } from '../ui/dom.js';
import { panelApi, rowsOf } from './panel-job.js';
import { count, t } from './texts.js';

/** @import { Session } from '../job/session.js' */

/** Keeps a job, and opens it. @param {Job} job */
export async function startPanelJob(job, tab = 'parts') {
  location.hash = `#/jobs/${(await api.createJob(job)).id}/${tab}`;
}

/**
 * @param {Session | null} session
 * @param {'parts' | 'sheets'} expected
 * @param {string} [pasted] Asked for if it is not given.
 */
export async function pasteCutList(session, expected, pasted) {
  const box = h('textarea', { rows: 10, 'aria-label': t('Pasted cells') });
  const about = h('p', { class: 'muted' }, t('Copy the cells with their headers, and paste them here.'));
  const askToPaste = () => ask(t('Paste a cut list'), [about, box], [['no', t('Cancel')], ['yes', t('Continue'), 'primary']]);
  if (pasted === undefined && await askToPaste() !== 'yes') return;
  await importCutList(new File([pasted ?? box.value], t('Pasted cells')), session, expected);
}

/**
 * @param {File} file
 * @param {Session | null} session The job to read into; a new job if null.
 * @param {'parts' | 'sheets'} expected What the file holds, unless its worksheets' names say otherwise.
 */
export async function importCutList(file, session, expected) {
  /** @type {CutListChoices} */
  let choices = { expected };
  /** @type {ImportedCutList | null} */
  let result = null;
  let requests = 0;

  const tables = h('div', { class: 'stack' });
  const verdict = h('div', { class: 'stack', role: 'status' });
  const accept = button(t('Read it in'), finish, { class: 'primary', disabled: true });
  const options = h('div', { class: 'row' },
    labelled(t('Sheet size for materials with no sheet'),
      input('', text => read({ sheetSize: text.trim() || undefined }), { placeholder: '2750 x 1830' }, 'change')),
    labelled(t('Decimal mark'), select([['', t('As the numbers show')], ['point', t('Point: 1,234.5')], ['comma', t('Comma: 1.234,5')]], '',
      mark => read({ decimalMark: mark || undefined }))),
    checkbox(t('Parts may rotate unless their row says otherwise'), false, rotate => read({ rotate })));
  const dialog = openDialog(t('Read “{name}”', { name: file.name }), [tables, options, verdict],
    [button(t('Cancel'), () => dialog.close()), accept], 'wide');

  // Leaving the box of the sheet size starts a new reading, which the click that left it has to wait for.
  let reading = request();

  /** @param {Partial<CutListChoices>} changed */
  function read(changed) {
    choices = { ...choices, ...changed };
    reading = request();
  }

  async function request() {
    const number = ++requests;
    const form = new FormData();
    form.set('file', file);
    form.set('choices', JSON.stringify(choices));
    if (session) form.set('job', new Blob([JSON.stringify(session.job)]));
    const answer = await panelApi.import(form).catch(error => error instanceof ApiError ? error : Promise.reject(error));
    if (number !== requests) return;
    result = answer instanceof ApiError ? null : answer;
    accept.disabled = result === null || result.faults.length > 0;
    if (answer instanceof ApiError) {
      return fill(verdict, notice('bad', answer.faults.length > 0 ? faultList(answer.faults) : answer.message));
    }
    options.hidden = answer.tables.length === 0;
    fill(tables,
      answer.tables.map((table, i) => tablePanel(table, i, choice => read({ tables: answer.tables.map(choiceOf).with(i, choice) }))));
    fill(verdict, verdictOf(answer));
  }

  async function finish() {
    await reading;
    if (result === null || result.faults.length > 0 || !dialog.open) return;
    dialog.close();
    if (session) return session.edit(result.job);
    // A bare list says nothing of the saw, so its settings are the next thing to look at.
    await startPanelJob({ name: file.name.replace(/\.\w+$/, ''), ...result.job }, result.job.saw ? 'parts' : 'plant');
  }
}

/**
 * @param {CutListTableView} table
 * @returns {CutListTableChoice}
 */
function choiceOf({ kind, headerRow, columns }) {
  return { kind, headerRow, columns };
}

/** @param {ImportedCutList} result */
function verdictOf({ job, faults, notes }) {
  const parts = count(rowsOf(job, 'parts').reduce((sum, part) => sum + Number(part.quantity), 0), '{n} part', '{n} parts');
  const sheets = count(rowsOf(job, 'sheets').length, '{n} size of sheet', '{n} sizes of sheet');
  return [
    faults.length > 0
      ? notice('bad', [h('b', {}, t('Nothing is read in until these are mended:')), faultList(faults)])
      : notice('good', t('The job will have {parts} and {sheets}.', { parts, sheets })),
    faults.length === 0 && rowsOf(job, 'sheets').length === 0
      && notice('warn', t('It has no sheets yet. Give a sheet size above, or add them afterwards under Sheets.')),
    notes.length > 0 && notice('warn', faultList(notes)),
  ];
}

/**
 * One table's first rows, under the choices of what it holds and what each column gives.
 * @param {CutListTableView} table
 * @param {number} index
 * @param {(choice: CutListTableChoice) => void} choose
 */
function tablePanel(table, index, choose) {
  const { kind, headerRow, columns } = table;
  const hasColumns = kind !== null && kind !== 'saw';
  /** @type {[CutListKind | '', string][]} */
  const kinds = [['parts', t('Parts')], ['sheets', t('Sheets')], ['groups', t('Strip groups')], ['saw', t('Saw')], ['', t('Leave it out')]];
  /** @type {[string, string][]} */
  const targets = [['extra', t('(carry through)')], ['ignore', t('(leave out)')]];
  for (const field of table.fields) targets.push([field.name, language === 'pt' ? field.portugueseLabel : field.label]);
  const isRead = (/** @type {string} */ field) => field !== 'extra' && field !== 'ignore';

  /**
   * A field has one column, so the column that gave it before is carried through instead.
   * @type {(column: number, field: string) => void}
   */
  const remap = (column, field) =>
    choose({ kind, headerRow, columns: columns.map(other => other === field && isRead(field) ? 'extra' : other).with(column, field) });
  const heads = table.headers.map((header, i) => h('th', { scope: 'col' }, header,
    hasColumns && select(targets, columns[i], field => remap(i, field), {
      'aria-label': t('What “{name}” gives', { name: header || i + 1 }), 'data-key': `field-${index}-${i}`,
      class: isRead(columns[i]) && 'mapped',
    })));
  const rows = table.rows.map(row => h('tr', {},
    h('td', {}, String(row.number)), row.cells.map((cell, i) => h('td', { class: hasColumns && !isRead(columns[i]) && 'unused' }, cell))));
  const moveHeader = (/** @type {string} */ text) => choose({ kind, headerRow: /^\d{1,6}$/.test(text) ? Number(text) : undefined });
  const changeKind = (/** @type {string} */ chosen) => choose({ kind: kinds.find(([each]) => each === chosen)?.[0] || null });
  return h('section', { class: 'import-sheet' },
    h('div', { class: 'row' },
      h('h3', { class: 'grow' }, table.name, ' ', h('span', { class: 'badge' }, count(table.rowCount, '{n} row', '{n} rows'))),
      hasColumns && labelled(t('Header row'),
        input(String(headerRow), moveHeader, { type: 'number', min: 0, class: 'short', 'data-key': `header-${index}` }, 'change')),
      labelled(t('Read as'), select(kinds, kind ?? '', changeKind, { 'data-key': `kind-${index}` }))),
    hasColumns && h('div', { class: 'table', tabindex: 0 },
      h('table', {}, h('thead', {}, h('tr', {}, h('th', { scope: 'col' }, '#'), heads)), h('tbody', {}, rows))));
}
