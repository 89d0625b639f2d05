import { ApiError } from '../http.js';
import { amount } from '../text/numbers.js';
import { button, checkbox, notice } from '../ui/controls.js';
import { openDialog } from '../ui/dialog.js';
import { fill, h } from '../ui/dom.js';
import { table } from '../ui/table.js';
import { dailyApi } from './daily-api.js';
import { count, t } from './texts.js';
import { misfitList } from './words.js';

/** @import { Session } from '../job/session.js' */

const kinds = /** @type {const} */ (['closed', 'changed', 'added', 'alreadyCut']);

/**
 * Shows what imported rows would add, change and close in a job, and makes those changes as one step to undo.
 * @param {Session} session
 * @param {ImportResult} result
 * @param {readonly ('orders' | 'stock')[]} lists The lists that were imported.
 */
export async function updateJob(session, { job: imported, finishedOrders }, lists) {
  if (!await session.saved()) return;
  const rows = { units: imported.units, ...Object.fromEntries(lists.map(list => [list, imported[list] ?? []])) };
  /** @type {UpdateChoices} */
  const choices = { closeMissing: false, balances: false, releaseLocks: false, finishedOrders };
  /** @type {Job | null} */
  let updated = null;
  let previews = 0;
  const changes = h('div', { class: 'stack', role: 'status' });
  const apply = button(t('Update the job'), () => {
    if (updated) session.edit(updated);
    dialog.close();
  }, { class: 'primary' });

  async function preview() {
    const thisPreview = ++previews;
    apply.disabled = true;
    const answer =
      await dailyApi.previewUpdate(session.id, rows, choices).catch(error => error instanceof ApiError ? error : Promise.reject(error));
    if (thisPreview !== previews) return;
    updated = answer instanceof ApiError ? null : answer.job;
    apply.disabled = updated === null;
    fill(changes, answer instanceof ApiError
      ? notice('bad', answer.message)
      : [misfitNotice(answer.misfits), ...lists.map(list => changeTable(list === 'orders' ? t('Orders') : t('Stock'), answer[list]))]);
  }

  /**
   * @param {string} label
   * @param {Exclude<keyof UpdateChoices, 'finishedOrders'>} key
   */
  const choice = (label, key) => checkbox(label, choices[key], checked => {
    choices[key] = checked;
    preview();
  }, { 'data-key': key });

  /** @param {Misfit[]} misfits */
  const misfitNotice = misfits => misfits.length > 0 && notice('warn',
    [h('b', {}, count(misfits.length, '{n} locked run no longer fits', '{n} locked runs no longer fit')), misfitList(misfits)],
    choice(t('Release them'), 'releaseLocks'));

  await preview();
  const dialog = openDialog(t('Update by id'), [
    h('div', { class: 'row' },
      choice(t('This is the whole list: close what it lacks'), 'closeMissing'),
      session.job.carried !== undefined && choice(t('Its quantities already allow for what was cut'), 'balances')),
    changes,
  ], [button(t('Cancel'), () => dialog.close()), apply], 'wide');
}

/**
 * @param {string} title
 * @param {RowChange[]} changes
 */
function changeTable(title, changes) {
  const words = { added: t('To add'), changed: t('To change'), closed: t('To close'), alreadyCut: t('Already cut, left out') };
  const tones = { added: 'good', changed: 'info', closed: 'bad', alreadyCut: '' };
  const byKind = kinds.map(kind => ({ kind, rows: changes.filter(change => change.kind === kind) }));
  const counted = byKind.filter(({ kind, rows }) => kind !== 'alreadyCut' || rows.length > 0);

  /** @param {RowChange} change */
  const fields = change => change.fields.map(({ field, before, after }) => `${field}: ${before ?? '–'} → ${after ?? '–'}`).join(' · ');

  return h('section', { class: 'card' },
    h('header', {}, h('h2', {}, title),
      counted.map(({ kind, rows }) => h('span', { class: `badge ${tones[kind]}` }, `${words[kind]}: ${amount(rows.length)}`))),
    changes.length > 0 && table([
      { label: t('Id'), cell: change => h('b', {}, change.id) },
      { label: t('What happens'), cell: change => words[change.kind] },
      { label: t('Fields'), cell: fields },
    ], byKind.flatMap(({ rows }) => rows)));
}
