import { openDownloads } from '../plan/downloads.js';
import { isWhole, planName, statusBadge } from '../plan/words.js';
import { say } from '../text/language.js';
import { amount, gap, money, percent, withUnit } from '../text/numbers.js';
import { button, emptyState, input, notice, select } from '../ui/controls.js';
import { fill, h, whenChanged } from '../ui/dom.js';
import { paged, table } from '../ui/table.js';
import { runDrawer, sizeOf } from './sheet-drawing.js';
import { count, t } from './texts.js';

/** @import { Session } from '../job/session.js' */

const runsInPage = 12;
const mostListed = 50;

/** A panel plan: its figures, what is short, and its sheets, parts and stock. @param {Session} session */
export function panelPlanTab(session) {
  const [head, figures, notices, switcher, body] = ['toolbar', '', 'stack', 'switcher', ''].map(kind => h('div', { class: kind }));
  const followBox = input('', follow, { type: 'search', placeholder: t('Follow a part'), 'aria-label': t('Follow a part') });
  const content = h('section', { class: 'card' }, h('header', {}, switcher, h('div', { class: 'grow' }), followBox), body);
  let section = 'runs';

  /** @param {string} text */
  function follow(text) {
    if (followBox.value !== text) followBox.value = text;
    section = 'runs';
    update();
  }

  const drawHead = whenChanged(() => {
    const { entries, current, panelView: view } = session.plans;
    if (!view || !current) {
      const solve = button(t('Solve now'), () => session.solve(), { icon: 'solve', class: 'primary', disabled: session.isBusy });
      return fill(head, emptyState('sheets', t('No plan yet'), t('Solve the job to see each sheet drawn to scale.'), solve));
    }
    const isCurrent = current.summary.fingerprint === session.document.fingerprint;
    const improve = () => session.solve({ kind: 'improve', startPlanId: current.id, seed: entries.length });
    fill(head,
      select(entries.toReversed().map(entry => [entry.id, `${planName(entry)} · ${money(entry.summary.cost)}`]), current.id,
        id => session.showPlan(id), { 'aria-label': t('Plan on view'), class: 'plan-choice', 'data-key': 'plan' }),
      view.status === 'feasible' ? h('span', { class: 'badge info' }, t('Makes every part')) : statusBadge(view.status),
      h('div', { class: 'grow' }),
      isCurrent
        && (view.status === 'feasible' || view.status === 'unknown')
        && button(t('Search further'), improve, { disabled: session.isBusy }),
      button(t('Download'), () => openDownloads(current, String(session.job.name ?? t('Plan')), downloads),
        { icon: 'download', 'data-key': 'download' }));
    fill(notices,
      !isCurrent && notice('warn', t('The job has changed since this plan was made.'), button(t('Solve again'), () => session.solve())),
      view.shortfalls.length > 0 && shortfallNotice(view));
  });

  const drawBody = whenChanged(() => {
    const view = session.plans.panelView;
    content.hidden = notices.hidden = view === null;
    fill(figures, view && keyFigures(view));
    if (!view) return;
    const sections = [
      { name: 'runs', label: t('Runs'), draw: () => runList(view, followBox.value, follow) },
      { name: 'parts', label: t('Parts'), draw: () => partTable(view, follow) },
      { name: 'sheets', label: t('Sheets'), draw: () => sheetTable(view) },
    ];
    fill(switcher, sections.map(({ name, label }) => button(label, () => {
      section = name;
      update();
    }, { class: 'quiet', 'aria-pressed': String(name === section), 'data-key': name })));
    fill(body, sections.find(each => each.name === section)?.draw());
  });

  function update() {
    const { plans, document: saved } = session;
    drawHead(plans.panelView, plans.entries, saved.fingerprint, session.isBusy);
    drawBody(plans.panelView, section, followBox.value);
  }

  return { element: h('div', { class: 'page stack' }, head, figures, notices, content), update };
}

/** @returns {[title: string, about: string, format: string][]} */
function downloads() {
  return [
    [t('Cut sheets'), t('For the saw: each sheet, its cuts in order, and labels.'), 'pdf'],
    [t('Report'), t('One page to read or send, with every sheet.'), 'html'],
    [t('Workbook'), t('Parts, cuts, runs, sheets and offcuts.'), 'xlsx'],
    [t('Parts'), t('For other programs: where each part lies.'), 'csv'],
    [t('Drawing'), t('Every sheet to scale.'), 'svg'],
    [t('CAD drawing'), t('Every sheet at full size, on layers.'), 'dxf'],
  ];
}

/** @param {PanelPlanView} view */
const missingParts = view => view.shortfalls.reduce((sum, shortfall) => sum + shortfall.missing, 0);

/** @type {(label: string, value: string, remark: string, alarming?: boolean) => HTMLElement} */
const tile = (label, value, remark, alarming = false) =>
  h('div', { class: alarming && 'bad' }, h('dt', {}, label), h('dd', { class: 'value' }, value), h('dd', { class: 'muted' }, remark));

/** @param {PanelPlanView} view */
function keyFigures(view) {
  const { figures, status, cost, unit } = view;
  const missing = missingParts(view);
  const proof = !isWhole(status) ? t('of a partial plan')
    : status === 'optimal' ? t('proven the least') : t('within {gap} of the best', { gap: percent(gap(cost, view.lowerBound)) });
  const cutLength = unit === 'mm'
    ? withUnit(amount(Math.round(figures.cutLength / 100) / 10), 'm')
    : withUnit(amount(figures.cutLength), unit);
  return h('dl', { class: 'figures' },
    tile(t('Sheets'), amount(figures.sheets), count(view.runs.length, 'in {n} run', 'in {n} runs')),
    tile(t('Yield'), percent(figures.yield), t('of the sheets’ area')),
    tile(t('Cost'), money(cost), proof),
    tile(t('Parts made'), amount(figures.parts), missing > 0 ? t('{n} short', { n: amount(missing) }) : t('none short'), missing > 0),
    tile(t('Cuts'), amount(figures.cuts), t('{length} in all', { length: cutLength })),
    tile(t('Largest offcut'), figures.largestOffcut ? sizeOf(figures.largestOffcut) : '–', unit ?? ''));
}

/** @param {PanelPlanView} view */
function shortfallNotice(view) {
  const entries = view.shortfalls.slice(0, mostListed).map(({ part, missing, message }) =>
    h('li', {}, h('b', {}, part), ` (${t('{n} short', { n: amount(missing) })}): ${say(message)}`));
  const title = h('b', {}, count(missingParts(view), '{n} part is short', '{n} parts are short'));
  return notice('bad', [title, h('ul', { class: 'faults', tabindex: 0 }, entries)]);
}

/**
 * The runs; only those that make the part, if one is followed.
 * @param {PanelPlanView} view
 * @param {string} wanted
 * @param {(part: string) => void} follow
 */
function runList(view, wanted, follow) {
  if (view.runs.length === 0) return h('p', { class: 'placeholder muted' }, t('The plan cuts nothing.'));
  const begun = wanted === '' ? undefined : view.parts.find(part => part.id.toLowerCase().startsWith(wanted.toLowerCase()));
  const followed = view.parts.find(part => part.id === wanted) ?? begun;
  const runs = followed ? followed.runs.map(number => view.runs[number - 1]) : view.runs;
  const list = h('ol', { class: 'panel-runs' });
  const key = t('A sheet’s length, and so its grain, runs from left to right. ↻ marks a part that is turned.');
  return [h('p', { class: 'panel-key muted' }, key), list, paged(list, runs, runsInPage, runDrawer(view, followed?.id ?? null, follow))];
}

/**
 * @param {PanelPlanView} view
 * @param {(part: string) => void} follow
 */
function partTable(view, follow) {
  return table([
    { label: t('Part'), cell: part => h('button', { type: 'button', class: 'link', on: { click: () => follow(part.id) } }, part.id) },
    view.parts.some(part => part.material) && { label: t('Material'), cell: part => part.material },
    { label: t('Size'), cell: sizeOf, numeric: true },
    { label: t('Ordered'), cell: part => amount(part.quantity), numeric: true },
    { label: t('Made'), cell: part => h('span', { class: part.missing > 0 && 'bad' }, amount(part.made)), numeric: true },
    { label: t('In runs'), cell: part => part.runs.join(', ') },
  ], view.parts);
}

/** @param {PanelPlanView} view */
function sheetTable(view) {
  return table([
    { label: t('Sheet'), cell: sheet => sheet.id },
    view.sheets.some(sheet => sheet.material) && { label: t('Material'), cell: sheet => sheet.material },
    { label: t('Size'), cell: sizeOf, numeric: true },
    { label: t('Used'), cell: sheet => amount(sheet.used), numeric: true },
    { label: t('Left'), cell: sheet => sheet.left === null ? '∞' : amount(sheet.left), numeric: true },
    { label: t('Yield'), cell: sheet => sheet.used > 0 ? percent(sheet.yield) : '', numeric: true },
  ], view.sheets);
}
