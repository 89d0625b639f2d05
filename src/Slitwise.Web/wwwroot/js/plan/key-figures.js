import { count, t } from '../text/language.js';
import { amount, gap, money, percent } from '../text/numbers.js';
import { h } from '../ui/dom.js';
import { t as proofText } from './proof-texts.js';
import { t as ruleText } from './rule-texts.js';
import { isWhole, materialAmount, orderAmount } from './words.js';

/**
 * @param {PlanView} view
 * @param {boolean} searched Whether a solver made the plan. A bound beside a plan made by hand would say little.
 */
export function keyFigures(view, searched) {
  const { figures, partial } = view;
  const met = view.orders.length - view.shortfalls.length;
  const trim = materialAmount(figures.edgeTrim + figures.otherTrim, view);
  const work = figures.intermediates > 0
    ? count(figures.intermediates, '{n} intermediate', '{n} intermediates')
    : count(view.runs.length, '{n} run', '{n} runs');
  const surplus = figures.surplus > 0 ? t('{surplus} surplus', { surplus: materialAmount(figures.surplus, view) }) : t('no surplus');
  return h('dl', { class: 'figures' },
    tile(t('Cost'), money(figures.cost.total), proofOfCost(view, searched)),
    partial && tile(proofText('Cost plus shortage'), amount(partial.total), proofOfTotal(partial)),
    tile(t('Yield'), percent(figures.yield), t('of {input}', { input: materialAmount(figures.input, view) })),
    tile(t('Trim'), trim, t('{edge} at the edges', { edge: materialAmount(figures.edgeTrim, view) })),
    tile(t('Rolls'), amount(figures.rolls), work),
    tile(t('Knife settings'), amount(figures.knifeSettings), count(figures.knifeMoves, '{n} knife move', '{n} knife moves')),
    tile(t('Orders met'), `${amount(met)} / ${amount(view.orders.length)}`, surplus, met < view.orders.length),
    view.deliveries.map(({ unit, ordered, share }) =>
      tile(proofText('Delivered'), percent(share), proofText('of {ordered} ordered', { ordered: orderAmount(ordered, { unit }, view) }))));
}

/**
 * @param {PlanView} view
 * @param {boolean} searched
 */
function proofOfCost({ status, figures, lowerBound }, searched) {
  if (!isWhole(status)) return t('of a partial plan');
  if (status === 'optimal') return t('proven the least');
  return searched ? t('within {gap} of the best', { gap: percent(gap(figures.cost.total, lowerBound)) }) : '';
}

/** @param {PartialFigures} partial */
function proofOfTotal(partial) {
  if (partial.lowerBound <= 0) return proofText('no bound yet');
  return proofText('bound {bound}, gap {gap}', { bound: amount(partial.lowerBound), gap: percent(partial.gap) });
}

/**
 * @param {string} label
 * @param {string} value
 * @param {string} remark
 */
function tile(label, value, remark, alarming = false) {
  return h('div', { class: alarming && 'bad' },
    h('dt', {}, label), h('dd', { class: 'value' }, value), h('dd', { class: 'muted' }, remark));
}

/**
 * The parts of a plan's cost, credits below zero.
 * @param {PlanView} view
 * @returns {[label: string, value: number][]}
 */
export function costLines({ figures: { cost } }) {
  return [
    [t('Stock'), cost.stock], [t('Slitters'), cost.slitters], [t('Trim'), cost.trim],
    [t('Processes'), cost.processing], [t('Parting'), cost.parting],
    [ruleText('Rewinding'), cost.rewinding], [t('Setups'), cost.setups], [t('Surplus'), cost.surplus],
    [t('Fillers'), 0 - cost.fillerCredit], [t('Remnants'), 0 - cost.remnantCredit],
  ];
}
