// Keeps an order's quantity within its own min and max. A job file may have it outside them, but nobody means to type that.
import { withTexts } from '../text/language.js';

const { t } = withTexts({
  'is above the most to make, so the order would count as met with less; change one of them':
    'é maior que o máximo a produzir, e o pedido contaria como atendido com menos; altere um dos dois',
  'is below the least to make; change one of them': 'é menor que o mínimo a produzir; altere um dos dois',
});

const places = 6;

/**
 * Scales the min and the max of each order whose quantity alone was edited, so that its tolerance stays the same.
 * @param {Row[]} before
 * @param {Row[]} after The same rows, edited or with more below them. The changed ones are replaced in this list.
 */
export function carryTolerances(before, after) {
  if (after.length < before.length) return;
  before.forEach((old, i) => {
    const row = after[i];
    const isQuantityEdit = row !== old && row.id === old.id && row.unit === old.unit && row.min === old.min && row.max === old.max;
    if (!isQuantityEdit || typeof old.quantity !== 'number' || typeof row.quantity !== 'number' || row.quantity === old.quantity) return;
    if (old.quantity <= 0 || row.quantity < 0 || causeOf(old)) return;

    // A share of a count of pieces is rounded into the window.
    const factor = row.quantity / old.quantity;
    const inPieces = (row.unit ?? 'pieces') === 'pieces';
    const scaled = (/** @type {number} */ limit, /** @type {(value: number) => number} */ round) => {
      const value = Number((limit * factor).toFixed(places));
      return inPieces ? round(value) : value;
    };
    after[i] = {
      ...row,
      ...typeof row.min === 'number' && { min: Math.min(scaled(row.min, Math.ceil), row.quantity) },
      ...typeof row.max === 'number' && { max: Math.max(scaled(row.max, Math.floor), row.quantity) },
    };
  });
}

/**
 * A job's faults, and one more for each order that has none and whose quantity lies outside its limits.
 * @param {Job} job
 * @param {Fault[]} faults
 * @returns {Fault[]}
 */
export function withLimitFaults(job, faults) {
  const faulty = new Set(faults.map(fault => fault.place.split('.')[0]));
  const own = (job.orders ?? []).flatMap((order, i) => {
    const cause = faulty.has(`orders[${i}]`) ? null : causeOf(order);
    return cause ? [{ place: `orders[${i}].quantity`, cause }] : [];
  });
  return [...faults, ...own];
}

/** @param {Row} order */
function causeOf({ quantity, min, max }) {
  if (typeof quantity !== 'number') return null;
  if (typeof max === 'number' && quantity > max) {
    return t('is above the most to make, so the order would count as met with less; change one of them');
  }
  return typeof min === 'number' && quantity < min ? t('is below the least to make; change one of them') : null;
}
