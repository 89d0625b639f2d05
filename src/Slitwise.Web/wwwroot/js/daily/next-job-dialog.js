import { locale } from '../text/language.js';
import { amount } from '../text/numbers.js';
import { input, labelled, notice } from '../ui/controls.js';
import { ask } from '../ui/dialog.js';
import { h } from '../ui/dom.js';
import { dailyApi } from './daily-api.js';
import { count, t } from './texts.js';
import { balanceLines, misfitList, someOf } from './words.js';

/** @import { Session } from '../job/session.js' */

/** Shows what would be carried over from the plan on view, and starts the next job from it. @param {Session} session */
export async function startNextJob(session) {
  const { currentId, kept } = session.plans;
  if (currentId === null || !kept || !await session.saved()) return;
  const next = await dailyApi.previewNextJob(currentId);
  let name = new Date().toLocaleDateString(locale(), { weekday: 'long', day: 'numeric', month: 'long' });

  /** @type {[string, string][]} */
  const lines = [
    ...balanceLines(next.balance, kept.units),
    [t('Orders finished'), someOf(next.metOrders)],
    [t('Orders still open'), amount(next.openOrders)],
    [t('Remnants back in stock'), someOf(next.remnants)],
    [t('Intermediates in stock'), someOf(next.waiting)],
    [t('Runs still to cut'), amount(next.runsLeft)],
  ];
  const answer = await ask(t('Start the next job'), [
    labelled(t('Name of the next job'), input(name, text => name = text, { maxlength: 200 })),
    h('dl', { class: 'lines' }, lines.flatMap(([label, value]) => [h('dt', {}, label), h('dd', {}, value)])),
    next.dropped.length > 0
      && notice('warn',
        [h('b', {}, count(next.dropped.length, '{n} uncut run is given up', '{n} uncut runs are given up')), misfitList(next.dropped)]),
    h('p', { class: 'muted' },
      t('Nothing more can then be recorded on this job. The labels that are printed still hold in the next one.')),
  ], [['cancel', t('Cancel')], ['start', t('Start it'), 'primary']]);
  if (answer === 'start') location.hash = `#/jobs/${(await dailyApi.startNextJob(currentId, name)).jobId}/orders`;
}
