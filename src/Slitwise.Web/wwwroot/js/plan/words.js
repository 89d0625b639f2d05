// How plans, statuses and amounts are put into words.
import { count, t } from '../daily/texts.js';
import { amount, withUnit } from '../text/numbers.js';
import { h } from '../ui/dom.js';

/** @param {PlanStatus} status */
export const isWhole = status => status === 'optimal' || status === 'feasible';

/** @param {PlanStatus} status */
export function statusBadge(status) {
  const [label, meaning, tone] = {
    optimal: [t('Optimal'), t('Proven: no plan costs less.'), 'good'],
    feasible: [t('Meets every order'), t('A cheaper plan may exist, but none below the lower bound.'), 'info'],
    infeasible: [t('Cannot be met'), t('Proven: no plan meets every order.'), 'bad'],
    unknown: [t('Incomplete'), t('No full plan was found, nor a proof that there is none.'), 'warn'],
  }[status];
  return h('span', { class: `badge ${tone}`, title: meaning }, label);
}

/** @param {PlanEntry} entry */
export function planName({ name, number, summary }) {
  const origin = summary.method ?? {
    solve: summary.lockedRuns > 0 ? t('Re-planned') : t('Solved'),
    improve: t('Improved'),
    tradeoff: t('Trade-off'),
    compare: t('Slitwise solver'),
    replan: t('Re-planned'),
    sequence: t('In another sequence'),
    carried: t('Carried over'),
    hand: t('Changed by hand'),
  }[summary.origin];
  return `#${number} ${name ?? origin}`;
}

/**
 * @param {number} value
 * @param {Pick<OrderView, 'unit'>} order
 * @param {PlanView} view
 */
export function orderAmount(value, order, { units }) {
  return order.unit === 'pieces' ? count(value, '{n} piece', '{n} pieces') : withUnit(amount(value), units[order.unit]);
}

/**
 * @param {number} value
 * @param {PlanView} view
 */
export function materialAmount(value, { units, figures }) {
  const area = units.width && units.length && `${units.width}·${units.length}`;
  return withUnit(amount(value), figures.measure === 'area' ? area : units[figures.measure]);
}
