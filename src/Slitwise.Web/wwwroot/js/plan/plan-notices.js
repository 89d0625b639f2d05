import { count, t } from '../daily/texts.js';
import { say } from '../text/language.js';
import { amount } from '../text/numbers.js';
import { button, faultList, notice } from '../ui/controls.js';
import { h } from '../ui/dom.js';
import { proofNotice } from './proofs.js';
import { orderAmount } from './words.js';

/** @import { Session } from '../job/session.js' */
/** @import { HandEdits } from './hand-edits.js' */

/**
 * What the planner has to know before trusting the plan on view.
 * @param {Session} session
 * @param {HandEdits} edits
 */
export function planNotices(session, edits) {
  const { draft, current, view } = session.plans;
  const { faults, fingerprint } = session.document;
  const lockFaults = faults.onTab('plan');
  const inView = new Set(edits.locks);
  const elsewhere = (session.job.locked ?? []).filter(lock => !inView.has(lock));
  return [
    draft && notice(draft.faults.length > 0 ? 'bad' : 'warn',
      [h('b', {}, t('Changed by hand.')), ' ',
        draft.faults.length > 0
          ? t('These rules are broken. Mend them, or re-plan the rest.')
          : t('Every rule holds. Keep it as it is, or re-plan the rest.'),
        draft.faults.length > 0 && faultList(draft.faults.map(fault => ({ ...fault, place: runOf(fault.place, draft.runs) })))],
      button(t('Discard changes'), () => edits.discard()),
      button(t('Keep as a plan'), () => edits.keep(), { disabled: draft.faults.length > 0 })),
    !draft && current && lockFaults.length === 0 && current.summary.fingerprint !== fingerprint
      && notice('warn', t('The job has changed since this plan was made. Re-plan to bring it up to date, or solve it afresh.')),
    elsewhere.length > 0 && notice('info',
      [count(elsewhere.length, '{n} locked run is not in this plan:', '{n} locked runs are not in this plan:'), ' ',
        elsewhere.slice(0, 10).map(run => `${amount(run.count)} × ${run.stock}`).join(', ')].join(''),
      button(t('Unlock'), () => edits.unlock(elsewhere))),
    view && view.shortfalls.length > 0 && shortfalls(view),
    view && proofNotice(view),
    ...(view?.warnings ?? []).map(warning => notice('warn', say(warning.message))),
    view && view.notes.length > 0 && h('ul', { class: 'muted notes' }, view.noteMessages.map(note => h('li', {}, say(note)))),
  ];
}

/**
 * @param {string} place
 * @param {Run[]} runs
 */
function runOf(place, runs) {
  const index = /^runs\[(\d+)\]/.exec(place)?.[1];
  return index === undefined ? '' : t('Run {n}', { n: runs.at(Number(index))?.number ?? Number(index) + 1 });
}

/** @param {PlanView} view */
function shortfalls(view) {
  const orders = new Map(view.orders.map(order => [order.id, order]));
  return notice('bad', [
    h('b', {}, count(view.shortfalls.length, '{n} order is short', '{n} orders are short')),
    h('ul', { class: 'faults', tabindex: 0 }, view.shortfalls.map(({ order: id, missing, message }) => {
      const order = orders.get(id);
      const lacks = t('lacks {amount}', { amount: order ? orderAmount(missing, order, view) : amount(missing) });
      return h('li', {}, h('b', {}, id), ' ', lacks, ': ', say(message));
    })),
  ]);
}
