import { api } from '../api.js';
import { isWhole } from '../plan/words.js';
import { count, t } from '../text/language.js';
import { button, card, faultList, select } from '../ui/controls.js';
import { fill, h, whenChanged } from '../ui/dom.js';
import { planTable } from './plan-table.js';
import { sideBySide } from './side-by-side.js';
import { tradeoffChart } from './tradeoff-chart.js';

/** @import { Session } from '../job/session.js' */

const mostSideBySide = 3;

/** @param {Session} session */
export function compareTab(session) {
  const overview = h('div', { class: 'stack' });
  const columns = h('div');
  let measure = 'trim';
  /** @type {string[]} */
  let ticked = [];

  /** @param {PlanEntry} plan */
  async function open(plan) {
    await session.showPlan(plan.id);
    session.goTo('plan');
  }

  /** @param {string} id */
  function tick(id) {
    ticked = ticked.includes(id) ? ticked.filter(other => other !== id) : [...ticked, id].slice(-mostSideBySide);
    update();
  }

  const drawOverview = whenChanged(() => {
    const { plans: { entries, currentId }, skippedMethods, isBusy: disabled } = session;
    const charted = entries.filter(({ summary }) => isWhole(summary.status) && summary.fingerprint === session.document.fingerprint);
    const measures = select([['trim', t('Trim')], ['cost', t('Cost without setups')]], measure, chosen => {
      measure = chosen;
      update();
    }, { 'aria-label': t('Vertical axis'), 'data-key': 'measure' });
    fill(overview,
      card(t('Trim against knife settings'), t('Fewer settings usually cost more trim. Pick a point to open its plan.'),
        [measures, button(t('Find the trade-off'), () => session.solve({ kind: 'tradeoff' }),
          { icon: 'compare', disabled, 'data-key': 'tradeoff' })],
        charted.length > 0
          ? tradeoffChart(charted, measure, currentId, open)
          : h('p', { class: 'muted placeholder' }, t('No full plan for the job as it is now.'))),
      card(t('Scenarios and methods'),
        t('Every plan is kept with the data that it was made from. Tick two or three to set them side by side.'),
        button(t('Run every method'), () => session.solve({ kind: 'compare' }), { icon: 'solve', disabled, 'data-key': 'methods' }),
        entries.length > 0 ? planTable(session, ticked, tick, open) : h('p', { class: 'muted placeholder' }, t('No plan yet')),
        skippedMethods.length > 0 && h('details', {},
          h('summary', {}, count(skippedMethods.length, '{n} method gave no plan', '{n} methods gave no plan')),
          faultList(skippedMethods))));
  });

  const drawColumns = whenChanged(async () => {
    const wanted = ticked;
    const entries = session.plans.entries.filter(entry => wanted.includes(entry.id));
    const plans = entries.length < 2 ? [] : await Promise.all(entries.map(async entry => ({ entry, view: await api.planView(entry.id) })));
    if (wanted !== ticked) return;
    fill(columns, plans.length > 0 && card(t('Side by side'), t('Differences are from the first column.'), null, sideBySide(plans)));
  });

  function update() {
    const { entries, currentId } = session.plans;
    drawOverview(entries, currentId, session.document.fingerprint, session.isBusy, measure, ticked);
    drawColumns(entries, ticked);
  }

  return { element: h('div', { class: 'page stack' }, overview, columns), update };
}
