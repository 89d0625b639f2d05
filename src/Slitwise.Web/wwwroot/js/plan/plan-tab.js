import { dailyNotices } from '../daily/replan.js';
import { resequence } from '../daily/sequence.js';
import { count, t } from '../daily/texts.js';
import { money } from '../text/numbers.js';
import { button, emptyState, input, select } from '../ui/controls.js';
import { fill, focusKey, h, whenChanged } from '../ui/dom.js';
import { Diagram } from './diagram.js';
import { openDownloads } from './downloads.js';
import { HandEdits } from './hand-edits.js';
import { keyFigures } from './key-figures.js';
import { planNotices } from './plan-notices.js';
import { costTable, orderTable, processTable, stockTable } from './plan-tables.js';
import { runList } from './run-list.js';
import { planName, statusBadge } from './words.js';

/** @import { Session } from '../job/session.js' */

const mostSuggestions = 50;

/** @param {Session} session */
export function planTab(session) {
  const edits = new HandEdits(session);
  const head = h('div', { class: 'toolbar' });
  const notices = h('div', { class: 'stack' });
  const figures = h('div');
  const switcher = h('div', { class: 'switcher' });
  const body = h('div');
  const lockTools = h('div', { class: 'row' });
  const suggestions = h('datalist', { id: 'order-ids' });
  const followBox = input('', follow,
    { type: 'search', list: suggestions.id, placeholder: t('Follow an order'), 'aria-label': t('Follow an order') });
  const sheet = h('section', { class: 'card' },
    h('header', {}, switcher, h('div', { class: 'grow' }), lockTools, followBox, suggestions), body);
  const element = h('div', { class: 'page stack' }, head, figures, notices, sheet);

  let section = 'runs';
  /** @type {string | null} */
  let followed = null;
  /** @type {(Run | undefined)[]} */
  let locks = [];
  let paintLocks = () => {};

  /** @param {string} text */
  function follow(text) {
    const orders = session.plans.view?.orders ?? [];
    const wanted = text.toLowerCase();
    if (followBox.value !== text) followBox.value = text;
    followed = orders.some(order => order.id === text) ? text : null;
    if (followed) section = 'runs';
    fill(
      suggestions,
      orders.filter(order => order.id.toLowerCase().includes(wanted))
        .slice(0, mostSuggestions)
        .map(order => h('option', { value: order.id })));
    update();
    if (document.activeElement === document.body) followBox.focus({ preventScroll: true });
  }
  followBox.addEventListener('focus', () => follow(followBox.value));

  const drawHead = whenChanged(() => {
    const { entries, current, draft, view } = session.plans;
    if (!view) {
      return fill(head, emptyState('plan', t('No plan yet'), t('Solve the job to see its cutting patterns here.'),
        h(
          'div',
          { class: 'row' },
          button(t('Solve now'), () => session.solve(), { icon: 'solve', class: 'primary', disabled: session.isBusy }),
          button(t('Add a run'), () => edits.edit(0)))));
    }
    const improvable = current
      && !draft
      && current.summary.status !== 'optimal'
      && current.summary.fingerprint === session.document.fingerprint;
    fill(head,
      current && select(entries.toReversed().map(entry => [entry.id, `${planName(entry)} · ${money(entry.summary.cost)}`]), current.id,
        id => session.showPlan(id), { 'aria-label': t('Plan on view'), class: 'plan-choice', 'data-key': 'plan' }),
      draft ? h('span', { class: 'badge warn' }, t('Draft')) : statusBadge(view.status),
      !draft && current?.summary.lockedRuns
        ? h('span', { class: 'muted' }, count(current.summary.lockedRuns, 'with {n} run locked', 'with {n} runs locked'))
        : null,
      h('div', { class: 'grow' }),
      improvable && button(t('Search further'), () => session.solve({ kind: 'improve', startPlanId: current.id, seed: entries.length }),
        { disabled: session.isBusy }),
      !draft && view.orders.some(order => order.due || order.priority !== 0)
        && button(t('Urgent first'), () => resequence(session, { urgentFirst: true }),
          { title: t('Sort the runs by priority, and then by due date.') }),
      button(t('Add a run'), () => edits.edit(edits.runs.length), { icon: 'add', 'data-key': 'add' }),
      button(t('Download'), download, {
        icon: 'download', disabled: draft !== null, title: draft && t('Keep the draft as a plan first.'), 'data-key': 'download',
      }));
  });

  // Making papers fixes the plan's labels, which the page then has to know.
  async function download() {
    const { current } = session.plans;
    if (!current) return;
    await openDownloads(current, String(session.job.name ?? t('Plan')));
    await session.plans.reload();
  }

  const drawBody = whenChanged(() => {
    const { view, draft, current } = session.plans;
    sheet.hidden = view === null;
    fill(figures, view && keyFigures(view, !draft && !['hand', 'carried'].includes(current?.summary.origin ?? '')));
    if (!view) return;
    const diagram = new Diagram(view);
    diagram.followed = view.orders.some(order => order.id === followed) ? followed : null;
    const sections = [
      { name: 'runs', label: t('Runs'), draw: () => drawRuns(view, diagram) },
      ...view.groups.length > 0 ? [{ name: 'processes', label: t('Processes'), draw: () => processTable(view) }] : [],
      { name: 'orders', label: t('Orders'), draw: () => orderTable(view, diagram, follow) },
      { name: 'stock', label: t('Stock'), draw: () => stockTable(view) },
      { name: 'cost', label: t('Cost'), draw: () => costTable(view) },
    ];
    const shown = sections.find(each => each.name === section) ?? sections[0];
    fill(switcher, sections.map(({ name, label }) => button(label, () => {
      section = name;
      update();
    }, { class: 'quiet', 'aria-pressed': String(name === shown.name), 'data-key': name })));
    fill(body, shown.draw());
  });

  /**
   * @param {PlanView} view
   * @param {Diagram} diagram
   */
  function drawRuns(view, diagram) {
    const list = runList(view, diagram, {
      isLocked: index => locks[index] !== undefined,
      toggleLock: index => edits.toggleLock(index),
      edit: index => edits.edit(index),
      remove: index => edits.remove(index),
      move: (from, to) => edits.move(from, to),
      follow,
    }, body.querySelectorAll('.run').length, session.floor.runStates());
    paintLocks = list.paintLocks;
    return list.element;
  }

  const drawLocks = whenChanged(() => {
    const all = session.job.locked ?? [];
    locks = edits.locks;
    paintLocks();
    fill(lockTools, all.length > 0 && button(t('Unlock all'), () => {
      edits.unlock(all);
      focusKey(switcher, 'runs');
    }, { icon: 'unlock', class: 'quiet' }));
  });
  const drawNotices = whenChanged(() => fill(notices, dailyNotices(session), planNotices(session, edits)));
  const recheck = whenChanged(() => edits.recheck());

  function update() {
    const { plans, document: saved, job } = session;
    recheck(saved.fingerprint);
    session.followFloor();
    drawHead(plans.view, plans.entries, saved.fingerprint, session.isBusy);
    drawLocks(plans.view, job.locked);
    drawNotices(plans.view, job.locked, saved.fingerprint, JSON.stringify(saved.faults.onTab('plan')));
    drawBody(plans.view, section, followed, [...session.floor.runStates()].join());
  }

  return { element, update };
}
