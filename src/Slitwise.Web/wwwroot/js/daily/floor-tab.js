import { planName } from '../plan/words.js';
import { amount } from '../text/numbers.js';
import { button, card, emptyState, notice } from '../ui/controls.js';
import { fill, h, whenChanged } from '../ui/dom.js';
import { cutTable } from './cut-table.js';
import { startNextJob } from './next-job-dialog.js';
import { scanPanel } from './scan-panel.js';
import { t } from './texts.js';
import { balanceLines } from './words.js';

/** @import { Session } from '../job/session.js' */

/** Records what the floor has cut of the plan on view, and starts the next job from it. @param {Session} session */
export function floorTab(session) {
  const head = h('div', { class: 'stack' });
  const figures = h('div');
  const scan = scanPanel(session);
  const runs = h('div');
  const about = t('Tick what has been slit. An intermediate that is not ticked waits, and is carried over as stock.');
  const work = h('div', { class: 'stack' }, figures, scan.element, card(t('Runs'), about, null, runs));

  const draw = whenChanged(() => {
    const { plans: { kept, current }, floor } = session;
    work.hidden = !kept || floor.view === null || floor.refusal !== null;
    if (!kept || !current) {
      return fill(head, emptyState('floor', t('No plan yet'), t('Once there is a plan, record here what is cut of it.')));
    }
    const nextId = floor.view?.nextJobId;
    fill(head,
      h('div', { class: 'toolbar' },
        h('h2', { class: 'grow' }, t('Cutting plan {name}', { name: planName(current) })),
        !nextId
          && button(t('Start the next job'), () => startNextJob(session),
            { class: 'primary', disabled: work.hidden, 'data-key': 'next' })),
      floor.refusal !== null && notice('warn', floor.refusal),
      nextId && notice('info', t('This day is closed: the next job has been started from it.'),
        h('a', { class: 'button', href: `#/jobs/${nextId}` }, t('Open the next job'))));
    if (floor.view === null) return;

    const states = [...floor.runStates().values()];
    /** @type {[string, string][]} */
    const tiles = [
      [t('Runs cut'), `${amount(states.filter(state => state === 'cut').length)} / ${amount(kept.runs.length)}`],
      ...balanceLines(floor.view.balance, kept.units),
    ];
    fill(figures,
      h('dl', { class: 'figures' }, tiles.map(([label, value]) => h('div', {}, h('dt', {}, label), h('dd', { class: 'value' }, value)))));
    fill(runs, cutTable(session, kept, floor.view, runs.querySelectorAll('tbody tr').length));
  });

  return {
    element: h('div', { class: 'page stack' }, head, work),
    update() {
      const { plans, floor, job } = session;
      session.followFloor();
      draw(plans.kept, floor.view, floor.refusal, job.stock);
      scan.update();
    },
  };
}
