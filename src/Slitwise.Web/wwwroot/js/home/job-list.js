import { api } from '../api.js';
import { dailyApi } from '../daily/daily-api.js';
import { count, t } from '../daily/texts.js';
import { amount, moment } from '../text/numbers.js';
import { button, card, iconButton, input, select } from '../ui/controls.js';
import { ask, confirmDelete } from '../ui/dialog.js';
import { fill, h } from '../ui/dom.js';
import { saveFile } from '../ui/files.js';
import { table } from '../ui/table.js';
import { toast } from '../ui/toast.js';

const pageSize = 20;

/** The jobs that are kept, a page at a time, and the backing up of them all. */
export async function jobList() {
  const query = { search: '', archived: 'false', offset: 0 };
  const list = h('div');
  const pager = h('div', { class: 'pager' });
  let loads = 0;

  /**
   * @param {Partial<typeof query>} change
   * @returns {Promise<number>} How many jobs match.
   */
  async function load(change = {}) {
    const thisLoad = ++loads;
    Object.assign(query, change);
    const { jobs, total } = await dailyApi.findJobs({ ...query, offset: String(query.offset), limit: String(pageSize) });
    if (thisLoad !== loads) return total;
    if (jobs.length === 0 && query.offset > 0) return load({ offset: query.offset - pageSize });

    const last = query.offset + jobs.length;
    fill(
      list,
      jobs.length > 0
        ? jobTable(jobs, load)
        : h('p', { class: 'placeholder muted' }, query.search ? t('No job matches.') : t('There are none.')));
    fill(pager, total > pageSize && [
      h('span', { class: 'muted' },
        t('{first} to {last} of {total}', { first: amount(query.offset + 1), last: amount(last), total: amount(total) })),
      button(t('Newer'), () => load({ offset: query.offset - pageSize }), { disabled: query.offset === 0, 'data-key': 'newer' }),
      button(t('Older'), () => load({ offset: last }), { disabled: last >= total, 'data-key': 'older' }),
    ]);
    return total;
  }

  const hint = t('Find a job, an order or a coil');
  const tools = [
    input('', search => load({ search, offset: 0 }), { type: 'search', class: 'find-job', placeholder: hint, 'aria-label': hint }),
    select([['false', t('Current')], ['true', t('Archived')]], 'false',
      archived => load({ archived, offset: 0 }), { 'aria-label': t('Which jobs') }),
    button(t('Back up'), backUp, { icon: 'download', class: 'quiet' }),
    button(t('Restore'), () => chooseBackup(() => load({ offset: 0 })), { icon: 'upload', class: 'quiet' }),
  ];
  const total = await load();
  return { element: card(t('Your jobs'), '', tools, list, pager), isEmpty: total === 0 };
}

async function backUp() {
  saveFile(await dailyApi.backUp(), `slitwise-${new Date().toISOString().slice(0, 10)}.db`);
}

/** @param {() => unknown} refresh */
function chooseBackup(refresh) {
  const picker = h('input', { type: 'file' });
  picker.addEventListener('change', async () => {
    const [file] = picker.files ?? [];
    const warning =
      t('Every job, plan and cut here is replaced by those of the backup. A copy of what is replaced stays in the data folder.');
    const answer = await ask(t('Restore “{name}”?', { name: file.name }), h('p', {}, warning),
      [['no', t('Cancel')], ['yes', t('Replace everything'), 'danger']]);
    if (answer !== 'yes') return;
    const { jobs } = await dailyApi.restore(file);
    await refresh();
    toast(count(jobs, '{n} job is restored.', '{n} jobs are restored.'));
  });
  picker.click();
}

/**
 * @param {JobEntry[]} jobs
 * @param {() => Promise<unknown>} refresh
 */
function jobTable(jobs, refresh) {
  const nameOf = (/** @type {JobEntry} */ entry) => entry.name || t('Untitled job');

  /** @param {JobEntry} entry */
  const actions = entry => h('div', { class: 'actions' },
    iconButton('copy', t('Duplicate'), async () => {
      await api.createJob({ ...(await api.job(entry.id)).job, name: t('{name} (copy)', { name: nameOf(entry) }) });
      await refresh();
    }, { 'data-key': `copy-${entry.id}` }),
    iconButton('download', t('Download the job file'), async () =>
      saveFile(new Blob([JSON.stringify((await api.job(entry.id)).job, null, 2)], { type: 'application/json' }), `${nameOf(entry)}.json`)),
    iconButton(entry.archived ? 'undo' : 'archive', entry.archived ? t('Take out of the archive') : t('Archive'), async () => {
      await dailyApi.archive(entry.id, !entry.archived);
      await refresh();
    }),
    iconButton('trash', t('Delete'), async () => {
      const question = t('Delete “{name}”?', { name: nameOf(entry) });
      if (!await confirmDelete(question, t('The job and all its plans are deleted for good.'))) return;
      await api.deleteJob(entry.id);
      await refresh();
    }));

  return table([
    { label: t('Name'), cell: entry => h('a', { href: `#/jobs/${entry.id}` }, nameOf(entry)) },
    { label: t('Orders'), cell: entry => amount(entry.orders), numeric: true },
    { label: t('Plans'), cell: entry => amount(entry.plans), numeric: true },
    { label: t('Changed'), cell: entry => moment(entry.updated), numeric: true },
    { label: t('Actions'), cell: actions, numeric: true },
  ], jobs);
}
