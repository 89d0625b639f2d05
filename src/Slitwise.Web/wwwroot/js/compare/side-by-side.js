import { Diagram, widestOf } from '../plan/diagram.js';
import { costLines } from '../plan/key-figures.js';
import { materialAmount, planName, statusBadge } from '../plan/words.js';
import { t } from '../text/language.js';
import { amount, money, percent } from '../text/numbers.js';
import { h } from '../ui/dom.js';
import { paged } from '../ui/table.js';

/** @typedef {[label: string, value: (view: PlanView) => number, words: (value: number, view: PlanView) => string, better: number]} Line */

/**
 * Plans in columns: their figures, each with its difference from the first plan's, and their patterns to one scale.
 * @param {{ entry: PlanEntry, view: PlanView }[]} plans
 */
export function sideBySide(plans) {
  const first = plans[0].view;
  const widest = Math.max(...plans.map(({ view }) => widestOf(view)));
  const costParts = costLines(first).flatMap(([label], i) => {
    const value = (/** @type {PlanView} */ view) => costLines(view)[i][1];
    return plans.some(({ view }) => value(view) !== 0) ? [/** @type {Line} */ ([`\u2003${label}`, value, money, -1])] : [];
  });
  /** @type {Line[]} */
  const lines = [
    [t('Cost'), view => view.figures.cost.total, money, -1],
    ...costParts.length > 1 ? costParts : [],
    [t('Yield'), view => view.figures.yield, percent, 1],
    [t('Trim'), view => view.figures.edgeTrim + view.figures.otherTrim, materialAmount, -1],
    [t('Surplus'), view => view.figures.surplus, materialAmount, -1],
    [t('Rolls'), view => view.figures.rolls, amount, -1],
    [t('Intermediates'), view => view.figures.intermediates, amount, -1],
    [t('Knife settings'), view => view.figures.knifeSettings, amount, -1],
    [t('Knife moves'), view => view.figures.knifeMoves, amount, -1],
    [t('Most orders open at once'), view => view.figures.mostOpenOrders, amount, -1],
    [t('Orders short'), view => view.shortfalls.length, amount, -1],
  ];

  /**
   * @param {Line} line
   * @param {PlanView} view
   */
  function cell([, value, words, better], view) {
    const change = words === materialAmount && view.figures.measure !== first.figures.measure ? 0 : value(view) - value(first);
    return h('td', {}, words(value(view), view),
      Math.abs(change) > 1e-9 && h('span', { class: `change ${change * better > 0 ? 'good' : 'bad'}` },
        `${change > 0 ? '+' : '−'}${words(Math.abs(change), view)}`));
  }

  /** @param {PlanView} view */
  function patterns(view) {
    const diagram = new Diagram(view, widest);
    const list = h('div', { class: 'small-runs' });
    const more = paged(list, view.runs, 20,
      ({ run, roll }) => h('div', {}, h('small', {}, `${amount(run.count)} × ${run.stock}`), diagram.draw(roll)));
    return h('td', {}, list, more);
  }

  return h('div', { class: 'table' }, h('table', { class: 'side-by-side' },
    h('thead', {},
      h('tr', {}, h('td'), plans.map(({ entry }) => h('th', { scope: 'col' }, planName(entry), ' ', statusBadge(entry.summary.status))))),
    h('tbody', {},
      lines.map(line => h('tr', {}, h('th', { scope: 'row' }, line[0]), plans.map(({ view }) => cell(line, view)))),
      h('tr', {}, h('th', { scope: 'row' }, t('Runs')), plans.map(({ view }) => patterns(view))))));
}
