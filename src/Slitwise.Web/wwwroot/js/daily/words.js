// How weights, times and lists are put into words.
import { locale, say } from '../text/language.js';
import { withUnit } from '../text/numbers.js';
import { h } from '../ui/dom.js';
import { t } from './texts.js';

const mostNames = 12;

/**
 * To the nearest kilogram, or to four figures in a larger unit.
 * @param {number} value
 * @param {{ weight?: string | null }} [units]
 */
export function weight(value, units) {
  const digits = Math.abs(value) >= 1000 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 4 };
  return withUnit(value.toLocaleString(locale(), digits), units?.weight);
}

/** A time of the plant, which has no time zone. @param {string} time */
export const plantTime = time =>
  new Date(time).toLocaleString(locale(), { weekday: 'short', day: 'numeric', month: 'short', hour: '2-digit', minute: '2-digit' });

/** @param {string} date */
export const day = date => new Date(`${date}T00:00`).toLocaleDateString(locale(), { dateStyle: 'medium' });

/** @param {(string | number)[]} names */
export function someOf(names) {
  const listed = names.slice(0, mostNames).join(', ');
  return names.length === 0 ? t('none')
    : names.length > mostNames ? t('{names} and {n} more', { names: listed, n: names.length - mostNames })
    : listed;
}

/**
 * Where the weight that was cut has gone; nothing if the stock has no weights.
 * @param {WeightBalance} balance
 * @param {PlanView['units']} units
 * @returns {[label: string, value: string][]}
 */
export function balanceLines({ taken, finished, remnants, waiting, scrap }, units) {
  return taken === 0 ? [] : [
    [t('Taken from stock'), weight(taken, units)],
    [t('Finished strip'), weight(finished, units)],
    [t('Waiting intermediates'), weight(waiting, units)],
    [t('Remnants'), weight(remnants, units)],
    [t('Scrap'), weight(scrap, units)],
  ];
}

/** @param {Misfit[]} misfits */
export function misfitList(misfits) {
  return h('ul', { class: 'faults', tabindex: 0 }, misfits.map(({ number, index, stock, reason }) =>
    h('li', {}, h('b', {}, t('Run {n} on {stock}', { n: number ?? index + 1, stock })), ': ', say(reason))));
}
