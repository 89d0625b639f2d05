import { say } from '../text/language.js';
import { money } from '../text/numbers.js';
import { notice } from '../ui/controls.js';
import { h } from '../ui/dom.js';
import { table } from '../ui/table.js';
import { t } from './proof-texts.js';

/** Which materials are proven, with each one's figures a click away. @param {PlanView} view */
export function proofNotice({ proofs, materials }) {
  if (!proofs) return null;
  const tone = materials.every(material => material.proven) ? 'good' : 'warn';
  const details = materials.length > 1 && h('details', {}, h('summary', {}, t('Results by material')), materialTable(materials));
  return notice(tone, [say(proofs), details]);
}

/** @param {boolean} proven */
function proofBadge(proven) {
  return h('span', { class: `badge ${proven ? 'good' : 'warn'}` }, t(proven ? 'proven' : 'open'));
}

/** @param {MaterialResult[]} materials */
function materialTable(materials) {
  const orders = {
    optimal: t('all met'),
    feasible: t('all met'),
    infeasible: t('cannot all be met'),
    unknown: t('not all met in the time'),
  };
  return table([
    { label: t('Material'), cell: row => row.material ?? '–' },
    { label: t('Orders'), cell: row => orders[row.status] },
    { label: t('Cost'), cell: row => money(row.cost), numeric: true },
    { label: t('Shortage, priced'), cell: row => row.shortageCost > 0 ? money(row.shortageCost) : '', numeric: true },
    { label: t('Lower bound'), cell: row => money(row.lowerBound), numeric: true },
    { label: t('Proven best'), cell: row => proofBadge(row.proven) },
  ], materials);
}
