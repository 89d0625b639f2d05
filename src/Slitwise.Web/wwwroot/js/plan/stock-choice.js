import { t } from '../daily/texts.js';
import { weight } from '../daily/words.js';
import { amount, exact, withUnit } from '../text/numbers.js';
import { select } from '../ui/controls.js';
import { fill, h } from '../ui/dom.js';

/** @import { Session } from '../job/session.js' */
/** @import { PatternRules } from './pattern-rules.js' */

/**
 * The pattern editor's list of stock: only what the run as it stands could be cut from, each with its figures.
 * @param {Session} session
 * @param {PatternRules} rules
 * @param {Run} run
 * @param {Run[]} others The other locked runs, whose rolls are not to be had.
 * @param {(id: string) => void} choose
 */
export function stockChoice({ job, plans }, rules, run, others, choose) {
  const element = select([], '', choose, { 'data-key': 'stock' });
  const own = run.stock;
  const plannedIn = new Map(plans.view?.runs.map(({ number, run: { stock } }) => [stock, number]));

  /** @param {Row} stock */
  function isLeft({ id, available }) {
    const taken = others.filter(other => other.stock === id).reduce((sum, other) => sum + other.count, 0);
    return typeof available !== 'number' || available - taken >= Math.max(run.count, Number.MIN_VALUE);
  }

  /** @param {Row} stock */
  function figures(stock) {
    const id = String(stock.id);
    const number = stock.available === 1 && id !== own ? plannedIn.get(id) : undefined;
    return [
      id,
      withUnit(exact(Number(stock.width)), job.units?.width),
      typeof stock.weight === 'number' && weight(stock.weight, job.units),
      typeof stock.length === 'number' && withUnit(amount(stock.length), job.units?.length),
      stock.material,
      stock.grade,
      typeof stock.available === 'number' && stock.available !== 1 && t('{n} on hand', { n: amount(stock.available) }),
      number !== undefined && t('planned for run {n}', { n: number }),
    ].filter(Boolean).join(' · ');
  }

  function update() {
    const fitting = (job.stock ?? []).filter(stock => stock.id === run.stock || (isLeft(stock) && rules.canBeCutFrom(run, stock)));
    const narrowestFirst = fitting.toSorted((a, b) => Number(a.width) - Number(b.width));
    fill(element, narrowestFirst.map(stock => h('option', { value: stock.id, selected: stock.id === run.stock }, figures(stock))));
  }

  return { element, update };
}
