import { api } from '../api.js';
import { t as dailyText } from '../daily/texts.js';
import { updateJob } from '../daily/update-dialog.js';
import { ApiError } from '../http.js';
import { button, faultList, input, labelled, notice, select } from '../ui/controls.js';
import { ask, openDialog } from '../ui/dialog.js';
import { fill, h } from '../ui/dom.js';
import { toast } from '../ui/toast.js';
import { Choices } from './choices.js';
import { answersGiven, remarksOn } from './remarks.js';
import { sheetPanel } from './sheet-panel.js';
import { count, t } from './texts.js';

/** @import { Session } from '../job/session.js' */

const oneCoil = '--fill stock.available=1';
const noLimit = '--fill stock.available=any';

/**
 * @param {Session | null} session The job to read into; null starts a new one.
 * @param {'orders' | 'stock'} expected
 * @param {string} [text] Asked for if it is not given.
 */
export async function importPaste(session, expected, text) {
  if (text === undefined) {
    const area = h('textarea', { rows: 12, spellcheck: 'false' });
    const answer = await ask(t('Paste cells'),
      labelled(t('Copy the cells in your spreadsheet, with their headers, and paste them here.'), area),
      [['cancel', t('Cancel')], ['read', t('Continue'), 'primary']]);
    if (answer !== 'read') return;
    text = area.value;
  }
  await importFile(new File([text], t('Pasted cells')), session, expected, true);
}

/**
 * Shows what a file would give, lets the user correct the guesses, and reads it in.
 * @param {File} file
 * @param {Session | null} session The job to read into; null starts a new one.
 * @param {'orders' | 'stock'} expected
 * @param {boolean} adding Whether the rows go below those already there, unless the user says otherwise.
 */
export async function importFile(file, session, expected, adding = false) {
  const limit = (await api.info()).limits.maxUploadMegabytes;
  if (file.size > limit * 2 ** 20) {
    return toast(t('“{name}” is larger than this server’s limit of {limit} MB.', { name: file.name, limit }), 'bad');
  }

  const choices = new Choices(expected);
  /** @type {ImportResult | null} */
  let result = null;
  let reads = 0;
  // Replacing the rows of a job that was carried over would forget what has been cut.
  let mode = session?.job.carried ? 'update' : adding ? 'add' : 'replace';
  const panels = h('div', { class: 'stack' });
  const settings = h('div', { class: 'stack' });
  const remarks = h('div', { class: 'stack', role: 'status' });
  const summary = h('div', { class: 'grow row' });
  const accept = button(t('Import'), finish, { class: 'primary' });

  /** @returns {Promise<void>} */
  async function read() {
    const thisRead = ++reads;
    const form = new FormData();
    form.set('file', file);
    form.set('choices', JSON.stringify(choices.current));
    if (session) form.set('job', new Blob([JSON.stringify(session.job)]), 'job.json');
    accept.disabled = true;
    const answer = await api.import(form).catch(error => error instanceof ApiError ? error : Promise.reject(error));
    if (thisRead !== reads) return;
    if (!(answer instanceof ApiError) && choices.recall(answer)) return read();
    if (!/\.json$/i.test(file.name)) drawSettings();
    result = answer instanceof ApiError ? null : answer;
    if (answer instanceof ApiError) fill(remarks, notice('bad', answer.faults.length > 0 ? faultList(answer.faults) : answer.message));
    else draw(answer);
  }

  /** The lists of the job that the file replaces. @param {ImportResult} imported */
  function listsOf({ sheets }) {
    return /** @type {const} */ (['orders', 'stock']).filter(key => sheets.length === 0
      ? !session || key === expected
      : sheets.some(sheet => sheet.used && sheet.preview.mapping.kind === key));
  }

  /** @param {ImportResult} imported */
  function draw(imported) {
    const { job, sheets, faults } = imported;
    const lists = listsOf(imported);
    const choose = (/** @type {number} */ i) => (/** @type {SheetChoice} */ choice, /** @type {number | undefined} */ column) => {
      choices.chooseSheet(sheets, i, choice, column);
      read();
    };

    fill(panels, sheets.map((sheet, i) => sheet.preview.headers.length > 0 && sheetPanel(sheet, i, faults, choose(i))));
    fill(remarks, ...remarksOn(imported, answer));
    const uncounted = sheets.some(({ used, preview: { mapping } }) =>
      used && mapping.kind === 'stock' && mapping.columns.every(column => column.field !== 'available'));
    fill(summary,
      h('b', { class: 'check' }, lists.map(key => key === 'orders'
        ? count(job.orders?.length ?? 0, '{n} order', '{n} orders')
        : count(job.stock?.length ?? 0, '{n} row of stock', '{n} rows of stock')).join(', ')),
      lists.some(key => session?.job[key]?.length)
        && select([
        ['replace', t('Replace the rows in the job')],
        ['add', t('Add to the rows in the job')],
        ['update', dailyText('Update the rows in the job by id')],
      ], mode, chosen => mode = chosen, { 'aria-label': t('Rows already in the job'), 'data-key': 'mode' }),
      uncounted
        && select([['', t('Rolls on hand: detect')], [oneCoil, t('Each row of stock is one coil')], [noLimit, t('No limit to the rolls')]],
        choices.options.find(option => option === oneCoil || option === noLimit) ?? '',
        countRolls, { 'aria-label': t('Rolls on hand'), 'data-key': 'coils' }));
    // A cell that cannot be read would come in as a default, such as a quantity of 0, and look right in the grid.
    accept.disabled = faults.length > 0 || (sheets.length > 0 && !sheets.some(sheet => sheet.used));
  }

  async function finish() {
    if (!result) return;
    accept.disabled = true;
    await choices.remember().finally(() => accept.disabled = false);
    accept.disabled = true;
    if (session && mode === 'update' && listsOf(result).length > 0) {
      dialog?.close();
      await updateJob(session, result, listsOf(result));
    } else if (session) {
      const job = { ...result.sheets.length > 0 ? result.job : session.job };
      const lists = listsOf(result);
      for (const key of lists) job[key] = [...mode === 'add' ? session.job[key] ?? [] : [], ...result.job[key] ?? []];
      session.edit(job);
      if (lists.length > 0 && !lists.includes(expected)) session.goTo(lists[0]);
    } else {
      const saved = await api.createJob({ ...result.job, name: result.job.name ?? file.name.replace(/\.\w+$/, '') })
        .finally(() => accept.disabled = false);
      location.hash = `#/jobs/${saved.id}/orders`;
    }
    dialog?.close();
  }

  /** @param {string} option */
  function answer(option) {
    choices.add(option);
    read();
  }

  /** @param {string} option */
  function takeBack(option) {
    choices.remove(option);
    read();
  }

  /** @param {string} option Empty to leave it to the guess. */
  function countRolls(option) {
    choices.remove(oneCoil);
    choices.remove(noLimit);
    if (option) choices.add(option);
    read();
  }

  /**
   * @param {string} label
   * @param {'decimalMark' | 'dateOrder' | 'encoding' | 'delimiter'} key
   * @param {[string, string][]} values
   */
  const setting = (label, key, values) => labelled(label, select([['', t('Detect')], ...values], choices.current[key] ?? '', value => {
    choices.current[key] = value || undefined;
    if (key === 'delimiter') delete choices.current.sheets;
    read();
  }, { 'data-key': key }));

  function drawSettings() {
    const filter = input('', text => text.trim() && answer(`--where ${text.trim()}`), { placeholder: t('Status=open') }, 'change');
    fill(settings,
      h('div', { class: 'row' },
        setting(t('Numbers'), 'decimalMark', [['point', '1,234.5'], ['comma', '1.234,5']]),
        setting(t('Dates'), 'dateOrder', [['dayFirst', t('Day first')], ['monthFirst', t('Month first')]]),
        !/\.(xls.?|ods)$/i.test(file.name) && [
          setting(t('Separator'), 'delimiter', [[',', t('Comma')], [';', t('Semicolon')], ['\t', t('Tab')], [' ', t('Spaces')]]),
          setting(t('Encoding'), 'encoding', ['utf-8', 'windows-1252', 'windows-1250', 'ibm850', 'macintosh'].map(name => [name, name])),
        ],
        labelled(t('Only rows where'), filter)),
      choices.areRecalled
        && notice('good', t('Read as this kind of file was last time.'), button(t('Forget'), () => choices.forget().then(read))),
      answersGiven(choices.options, takeBack));
  }

  /** @type {HTMLDialogElement | undefined} */
  let dialog;
  await read();
  if (!session && panels.childElementCount === 0 && result) return finish();
  const actions = [summary, button(t('Cancel'), () => dialog?.close()), accept];
  dialog = openDialog(t('Import “{name}”', { name: file.name }), [remarks, panels, settings], actions, 'wide');
}
