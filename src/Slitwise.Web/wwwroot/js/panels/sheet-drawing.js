// One run of a panel plan: its sheet to scale, and its cuts in order.
import { exact, percent, withUnit } from '../text/numbers.js';
import { h } from '../ui/dom.js';
import { count, t } from './texts.js';

/** Successive hues this far apart never come back to one another. */
const goldenAngle = 137.5;

/** @param {{ length: number, width: number }} sides */
export const sizeOf = ({ length, width }) => `${exact(length)} × ${exact(width)}`;

/**
 * Draws the runs of one plan, all to the same scale and each part in its own colour.
 * @param {PanelPlanView} view
 * @param {string | null} followed The part to pick out.
 * @param {(part: string) => void} follow
 */
export function runDrawer(view, followed, follow) {
  const parts = new Map(view.parts.map((part, i) => [part.id, { ...part, hue: String((210 + i * goldenAngle) % 360) }]));
  const longestSide = view.runs.reduce((most, run) => Math.max(most, run.length, run.width), 0);

  /**
   * @param {PanelRunView} run
   * @param {PanelRunView['parts'][number]} placed
   */
  function drawPart(run, { part: id, place, turned }) {
    const part = parts.get(id);
    const size = sizeOf(part ?? place);
    const state = followed === null ? '' : followed === id ? 'followed' : 'dimmed';
    return h('div', {
      class: `placed ${state}`,
      style: { ...position(run, place), '--hue': part?.hue ?? '0' },
      title: `${id}: ${withUnit(size, view.unit)}${turned ? `, ${t('turned')}` : ''}`,
      on: { click: () => follow(followed === id ? '' : id) },
    }, h('span', {}, h('b', {}, id), h('small', {}, turned ? `${size} ↻` : size)));
  }

  return (/** @type {PanelRunView} */ run) => {
    const blade = h('div', { class: 'blade', hidden: true });
    const offcuts = run.offcuts.map(offcut =>
      h('div', { class: 'placed offcut', style: position(run, offcut), title: `${t('Offcut')}: ${withUnit(sizeOf(offcut), view.unit)}` },
        h('span', {}, h('small', {}, sizeOf(offcut)))));
    const title = `${count(run.count, '{n} sheet', '{n} sheets')} · ${run.sheet}`;
    const facts = [withUnit(sizeOf(run), view.unit), run.material, count(run.parts.length, '{n} part', '{n} parts')];
    const board = h('div', {
      class: 'board',
      role: 'img',
      'aria-label': `${t('Run {n}', { n: run.number })}: ${tally(run.parts.map(placed => placed.part))}`,
      style: { width: `${100 * run.length / longestSide}%`, 'aspect-ratio': `${run.length} / ${run.width}` },
    }, offcuts, run.parts.map(placed => drawPart(run, placed)), blade);
    return h('li', { class: 'panel-run' },
      h('div', { class: 'row tight' },
        h('span', { class: 'run-number' }, String(run.number)),
        h('div', { class: 'grow' }, h('b', {}, title), h('div', { class: 'muted' }, facts.filter(Boolean).join(' · '))),
        h('span', { class: 'badge', title: t('Yield') }, percent(run.yield))),
      board,
      run.cuts.length > 0 && cutList(run, blade));
  };
}

/**
 * @param {PanelRunView} run
 * @param {SheetRectangle} place
 */
function position(run, { x, y, length, width }) {
  const along = (/** @type {number} */ size) => `${100 * size / run.length}%`;
  const across = (/** @type {number} */ size) => `${100 * size / run.width}%`;
  return { left: along(x), top: across(y), width: along(length), height: across(width) };
}

/** Such as "2 × Side, 1 × Shelf". @param {string[]} ids */
function tally(ids) {
  /** @type {Map<string, number>} */
  const counts = new Map();
  for (const id of ids) counts.set(id, (counts.get(id) ?? 0) + 1);
  return [...counts].map(([id, n]) => `${n} × ${id}`).join(', ');
}

/**
 * The list is made when it is first opened. Pointing at a cut, or moving the focus to it, shows it on the sheet.
 * @param {PanelRunView} run
 * @param {HTMLElement} blade
 */
function cutList(run, blade) {
  const operations = {
    edge: t('Trim an edge'),
    strip: t('Cut a strip'),
    block: t('Cut across'),
    part: t('Rip the block'),
    trim: t('Trim to size'),
  };

  /** @param {SawCutView} cut */
  function drawCut(cut) {
    const hide = () => blade.hidden = true;
    const show = () => {
      Object.assign(blade.style, position(run, cut.line));
      blade.hidden = false;
    };
    const cells = [String(cut.number), operations[cut.kind], String(cut.strip ?? ''), exact(cut.size), tally(cut.finishes)];
    return h('tr', { tabindex: 0, on: { mouseenter: show, focus: show, mouseleave: hide, blur: hide } },
      cells.map(cell => h('td', {}, cell)));
  }

  const details = h('details', {}, h('summary', {}, count(run.cuts.length, 'The cut', '{n} cuts in order')));
  details.addEventListener('toggle', () => {
    const headers = [t('Cut'), t('Operation'), t('Strip'), t('Fence'), t('Gives')].map(label => h('th', { scope: 'col' }, label));
    const head = h('thead', {}, h('tr', {}, headers));
    details.append(h('div', { class: 'table' }, h('table', {}, head, h('tbody', {}, run.cuts.map(drawCut)))));
  }, { once: true });
  return details;
}
