import { api } from '../api.js';
import { isWhole, planName, statusBadge } from '../plan/words.js';
import { t } from '../text/language.js';
import { amount, gap, moment, money, percent, seconds } from '../text/numbers.js';
import { iconButton, input, labelled } from '../ui/controls.js';
import { ask, confirmDelete } from '../ui/dialog.js';
import { h } from '../ui/dom.js';
import { table } from '../ui/table.js';
import { toast } from '../ui/toast.js';
import { shareBadges } from './method-share.js';

/** @import { Session } from '../job/session.js' */

/**
 * Every plan of the job, newest first. Among the whole plans for the job as it is now, the best figures are marked.
 * @param {Session} session
 * @param {string[]} ticked
 * @param {(id: string) => unknown} tick
 * @param {(plan: PlanEntry) => unknown} open
 */
export function planTable(session, ticked, tick, open) {
  const { entries, currentId } = session.plans;
  const isCurrent = (/** @type {PlanEntry} */ plan) => plan.summary.fingerprint === session.document.fingerprint;
  const rivals = entries.filter(plan => isCurrent(plan) && isWhole(plan.summary.status));

  /**
   * @param {string} label
   * @param {'cost' | 'yield' | 'rolls' | 'knifeSettings'} key
   * @param {(value: number) => string} words
   */
  function figure(label, key, words) {
    const values = rivals.map(plan => plan.summary[key]);
    const best = new Set(values).size < 2 ? null : key === 'yield' ? Math.max(...values) : Math.min(...values);
    const cell = (/** @type {PlanEntry} */ plan) => plan.summary[key] === best && rivals.includes(plan)
      ? h('b', { class: 'good', title: t('The best of these plans') }, words(best))
      : words(plan.summary[key]);
    return { label, cell, numeric: true };
  }

  /** @param {PlanEntry} plan */
  const name = plan => h('div', { class: 'row tight' },
    h('input', {
      type: 'checkbox', checked: ticked.includes(plan.id),
      'aria-label': t('Set {name} side by side', { name: planName(plan) }), 'data-key': `tick-${plan.id}`,
      on: { change: () => tick(plan.id) },
    }),
    h('button', { type: 'button', class: 'link', title: moment(plan.created), on: { click: () => open(plan) } }, planName(plan)),
    plan.id === currentId && h('span', { class: 'badge' }, t('on view')),
    !isCurrent(plan) && h('span', { class: 'badge warn', title: t('The job has changed since this plan was made.') }, t('other data')));

  /** @param {PlanEntry} plan */
  const actions = plan => h('div', { class: 'actions' },
    !isCurrent(plan) && iconButton('undo', t('Bring back the job as it was for this plan'), () => restoreJob(session, plan)),
    iconButton('edit', t('Rename'), () => rename(session, plan), { 'data-key': `rename-${plan.id}` }),
    iconButton('trash', t('Delete'), () => remove(session, plan)));

  return table([
    { label: t('Plan'), cell: name },
    { label: t('Status'), cell: ({ summary }) => h('div', { class: 'row tight' }, statusBadge(summary.status), ...shareBadges(summary)) },
    figure(t('Cost'), 'cost', money),
    { label: t('Gap'), cell: ({ summary }) => gapOf(summary), numeric: true },
    figure(t('Yield'), 'yield', percent),
    figure(t('Rolls'), 'rolls', amount),
    figure(t('Knife settings'), 'knifeSettings', amount),
    { label: t('Locked'), cell: ({ summary }) => summary.lockedRuns > 0 ? amount(summary.lockedRuns) : '–', numeric: true },
    { label: t('Time'), cell: ({ summary }) => summary.seconds === null ? '–' : seconds(summary.seconds), numeric: true },
    { label: t('Actions'), cell: actions, numeric: true },
  ], entries.toReversed());
}

/** For a partial plan, the gap is that of its cost plus shortage. @param {PlanSummary} summary */
function gapOf({ status, origin, cost, lowerBound, partial }) {
  if (origin === 'hand' || origin === 'carried') return '–';
  if (isWhole(status)) return percent(gap(cost, lowerBound));
  return partial && partial.lowerBound > 0 ? percent(partial.gap) : '–';
}

/**
 * @param {Session} session
 * @param {PlanEntry} plan
 */
async function restoreJob(session, plan) {
  session.edit({ ...await api.jobOfPlan(plan.id), name: session.job.name });
  toast(t('The job is as it was for {name}. Undo takes this back.', { name: planName(plan) }));
}

/**
 * @param {Session} session
 * @param {PlanEntry} plan
 */
async function rename(session, plan) {
  let name = plan.name ?? '';
  const box = labelled(t('Name of the scenario'), input(name, text => name = text, { maxlength: 200 }));
  if (await ask(t('Rename'), box, [['cancel', t('Cancel')], ['rename', t('Rename'), 'primary']]) !== 'rename') return;
  await api.renamePlan(plan.id, name);
  await session.plans.refresh();
}

/**
 * @param {Session} session
 * @param {PlanEntry} plan
 */
async function remove(session, plan) {
  if (!await confirmDelete(t('Delete “{name}”?', { name: planName(plan) }), t('The plan is deleted for good.'))) return;
  await api.deletePlan(plan.id);
  await session.plans.refresh();
}
