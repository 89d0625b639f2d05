import { compareTab } from '../compare/compare-tab.js';
import { floorTab } from '../daily/floor-tab.js';
import { misfitNotice } from '../daily/misfit-notice.js';
import { t } from '../daily/texts.js';
import { bookTab } from '../edit/book-tab.js';
import { plantTab } from '../edit/plant-tab.js';
import { withValue } from '../grid/fields.js';
import { importFile } from '../import/import-dialog.js';
import { importCutList } from '../panels/cut-list-dialog.js';
import { isPanelJob } from '../panels/panel-job.js';
import { panelTabs } from '../panels/panel-tabs.js';
import { planTab } from '../plan/plan-tab.js';
import { amount } from '../text/numbers.js';
import { iconButton, input } from '../ui/controls.js';
import { fill, focusKey, h, whenChanged } from '../ui/dom.js';
import { acceptDrops } from '../ui/files.js';
import { icon } from '../ui/icons.js';
import { progressPanel } from './progress-panel.js';
import { saveNotice } from './save-notice.js';
import { solveControls } from './solve-controls.js';

/** @import { IconName } from '../ui/icons.js' */
/** @import { Session } from './session.js' */

/** @typedef {{ element: HTMLElement, update: () => void }} Part A piece of the page that draws itself from the session. */
/** @typedef {{ name: IconName, label: string, size?: () => number, make: () => Part, part?: Part }} Tab */

/** @param {Session} session */
export function jobPage(session) {
  const isPanels = isPanelJob(session.job);
  /** @type {Tab[]} */
  const tabs = isPanels ? panelTabs(session) : [
    { name: 'orders', label: t('Orders'), size: () => session.job.orders?.length ?? 0, make: () => bookTab(session, 'orders') },
    { name: 'stock', label: t('Stock'), size: () => session.job.stock?.length ?? 0, make: () => bookTab(session, 'stock') },
    { name: 'plant', label: t('Plant'), make: () => plantTab(session) },
    { name: 'plan', label: t('Plan'), make: () => planTab(session) },
    { name: 'compare', label: t('Compare'), size: () => session.plans.entries.length, make: () => compareTab(session) },
    { name: 'floor', label: t('Floor'), make: () => floorTab(session) },
  ];
  let current = tabs[0];

  const name = input('', text => session.edit(withValue(session.job, ['name'], text.trim() || undefined)),
    { class: 'job-name', 'aria-label': t('Job name'), placeholder: t('Untitled job') }, 'change');
  const saveState = h('span', { class: 'save-state' });
  const undo = iconButton('undo', t('Undo (Ctrl+Z)'), () => session.undo());
  const redo = iconButton('redo', t('Redo (Ctrl+Y)'), () => session.redo());
  const nav = h('nav', { class: 'tabs', 'aria-label': t('Parts of the job') });
  const main = h('main');
  const parts = [solveControls(session), saveNotice(session), misfitNotice(session), progressPanel(session)];
  const element = h('div', { class: 'job' },
    h('section', { 'aria-label': t('Controls') },
      h('div', { class: 'bar' }, nav, undo, redo, parts[0].element), parts.slice(1).map(part => part.element)),
    main);
  acceptDrops(element, file => isPanels
    ? importCutList(file, session, current.name === 'sheets' ? 'sheets' : 'parts')
    : importFile(file, session, current.name === 'stock' ? 'stock' : 'orders'));

  const drawTabs = whenChanged(() => fill(nav, tabs.map((tab, i) => {
    // A locked run that no longer fits may break many rules, but is one thing to mend.
    const faults = new Set(session.document.faults.onTab(tab.name).map(fault => /^locked\[\d+\]/.exec(fault.place)?.[0] ?? fault)).size;
    const size = tab.size?.() ?? 0;
    return h('a',
      { href: `#/jobs/${session.id}/${tab.name}`, 'aria-current': tab === current && 'page', 'data-key': tab.name, title: `Alt+${i + 1}` },
      icon(tab.name), tab.label,
      size > 0 && h('span', { class: 'badge' }, amount(size)),
      faults > 0 && h('span', { class: 'badge bad', title: t('Faults') }, icon('warning'), amount(faults)));
  })));

  function update() {
    const { job, document: saved, history } = session;
    const title = String(job.name ?? '');
    if (document.activeElement !== name) name.value = title;
    document.title = `${title || t('Untitled job')} · Slitwise`;
    saveState.textContent = saved.failure ? t('Not saved') : saved.isSaved ? t('Saved') : t('Saving…');
    undo.disabled = !history.canUndo;
    redo.disabled = !history.canRedo;
    // Leaving a text box by a click on a tab changes the job, and a tab that is drawn anew just then would lose the click.
    drawTabs(current, saved.faults.all.map(fault => fault.place).join(), tabs.map(tab => tab.size?.()).join());
    for (const part of parts) part.update();
    current.part?.update();
  }

  // A change of speeds or working hours needs no new plan, only new times for the old one.
  const refreshTimes = whenChanged(async () => await session.document.flush() && session.plans.reload());

  session.changed = update;
  return {
    element,
    title: h('div', { class: 'job-title grow' },
      h('a', { href: '#/' }, t('Jobs')), h('span', { 'aria-hidden': 'true' }, '/'), name, saveState),

    /** @param {string | undefined} wanted */
    showTab(wanted) {
      current = tabs.find(tab => tab.name === wanted) ?? tabs[session.plans.entries.length > 0 ? 3 : 0];
      current.part ??= current.make();
      fill(main, h('h1', { class: 'unseen' }, current.label), current.part.element);
      main.scrollTop = 0;
      if (current.name === 'plan') refreshTimes(session.job);
      if (current.name === 'floor') session.floor.load(session.plans.currentId);
      update();
      if (document.activeElement === document.body) focusKey(nav, current.name);
    },

    /** @param {KeyboardEvent} event */
    press(event) {
      if (document.querySelector('dialog[open]')) return;
      const control = (event.ctrlKey || event.metaKey) && !event.altKey;
      const typing = event.target instanceof HTMLInputElement && event.target.type !== 'checkbox';
      const key = event.key.toLowerCase();
      const tab = event.altKey && !event.ctrlKey ? tabs.find((_, i) => event.code === `Digit${i + 1}`) : undefined;
      if (tab) {
        session.goTo(tab.name);
        nav.querySelectorAll('a')[tabs.indexOf(tab)].focus();
      } else if (control && key === 'enter') {
        // Leaving a text box puts its text into the job.
        if (typing) event.target.blur();
        session.solve();
      } else if (control && !typing && key === 'z' && !event.shiftKey) session.undo();
      else if (control && !typing && (key === 'y' || key === 'z')) session.redo();
      else return;
      event.preventDefault();
    },
  };
}
