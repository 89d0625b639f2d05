// Re-planning, and what a re-plan and a timetable have to tell.
import { exact, gap, parseNumber, percent } from '../text/numbers.js';
import { button, input, labelled, notice } from '../ui/controls.js';
import { ask } from '../ui/dialog.js';
import { h } from '../ui/dom.js';
import { toast } from '../ui/toast.js';
import { resequence } from './sequence.js';
import { count, t } from './texts.js';
import { someOf } from './words.js';

/** @import { Session } from '../job/session.js' */

const usualMargin = 2;

/** Asks for the margin, and plans the job again from the plan on view. @param {Session} session */
export async function replan(session) {
  const { current } = session.plans;
  if (!current) return;
  let typed = exact(Number(localStorage.getItem('margin') ?? usualMargin));
  const answer = await ask(t('Re-plan'), [
    h('p', {},
      t('The runs of plan #{n} stay, with their labels, unless they no longer fit or changing them pays.', { n: current.number })),
    labelled(t('Margin (%)'), input(typed, text => typed = text, { class: 'short', inputmode: 'decimal' }),
      h('small', {},
        t('A change must save this share of what the stock of the runs given up costs. Meeting an order nearly always pays.'))),
  ], [['cancel', t('Cancel')], ['plan', t('Re-plan now'), 'primary']]);
  if (answer !== 'plan') return;
  const margin = parseNumber(typed);
  if (margin === null || margin < 0 || margin > 100) return toast(t('The margin must be a number from 0 to 100.'), 'bad');
  localStorage.setItem('margin', String(margin));
  await session.solve({ kind: 'replan', startPlanId: current.id, margin: margin / 100, name: session.settings.name });
}

/**
 * The news of a plan that has just been made. Only one that is whole, and that the search was done with, is good news.
 * @param {Solve} solve
 * @returns {[message: string, tone: 'good' | 'warn']}
 */
export function announcement({ state, settings, plans: [{ summary }] }) {
  if (summary.shortOrders > 0) {
    return [count(summary.shortOrders, 'The plan leaves {n} order short.', 'The plan leaves {n} orders short.'), 'warn'];
  }
  if (state === 'cancelled') return [t('Stopped. The best plan so far is kept.'), 'warn'];

  // A re-plan gives up a little cost on purpose, and a published method proves nothing however long it runs.
  const ranOutOfTime = summary.status !== 'optimal' && settings.kind !== 'replan' && summary.method === null;
  return ranOutOfTime
    ? [t('Time ran out. The plan meets every order, and is within {gap} of the best.',
      { gap: percent(gap(summary.cost, summary.lowerBound)) }), 'warn']
    : [t('The plan is ready.'), 'good'];
}

/** What the plan on view changed, and what it makes late. @param {Session} session */
export function dailyNotices(session) {
  const { draft, kept } = session.plans;
  if (draft || !kept) return [];
  const late = kept.timetable?.orders.filter(time => time.daysLate > 0).map(time => time.order) ?? [];
  const untimed = kept.timetable?.untimedMachines.map(id => id || t('First cut')) ?? [];
  return [
    kept.changes && changeNotice(kept.changes),
    late.length > 0 && notice('warn', [h('b', {}, count(late.length, '{n} order is late:', '{n} orders are late:')), ' ', someOf(late)],
      button(t('Put urgent orders first'), () => resequence(session, { urgentFirst: true }))),
    untimed.length > 0 && h('p', { class: 'muted' },
      t('The times leave out work on {names}. Give a throughput, or a speed and the lengths of the rolls.', { names: someOf(untimed) })),
  ];
}

/** @param {Changes} changes */
function changeNotice({ sinceNumber, kept, shortened, dropped, added }) {
  const before = kept.length + shortened.length + dropped.length;
  const numbers = (/** @type {RunName[]} */ runs) => someOf(runs.map(run => run.number).sort((a, b) => a - b));
  return h('div', { class: 'changes' }, notice('info', [
    h('b', {}, t('{kept} of the {before} runs of plan #{n} stand.', { kept: kept.length, before, n: sinceNumber })), ' ',
    t('New runs: {runs}.', { runs: numbers(added) }), ' ',
    shortened.length > 0 && `${t('On fewer rolls: {runs}.', { runs: numbers(shortened) })} `,
    dropped.length > 0 && t('Take back the papers of: {runs}.', { runs: dropped.map(run => `${run.number} (${run.stock})`).join(', ') }),
  ]));
}
