import { withTexts } from '../text/language.js';
import { amount } from '../text/numbers.js';
import { h } from '../ui/dom.js';

const { t } = withTexts({
  'own rolls: {own} of {rolls}': 'bobinas próprias: {own} de {rolls}',
  'First fit made the rolls that the method did not.': 'O first fit fez as bobinas que o método não fez.',
  'cut short': 'interrompido',
  'The time limit stopped the method before its end.': 'O limite de tempo parou o método antes do fim.',
});

/**
 * How much of a plan a published method made itself, and whether time cut it short. Nothing for the default solver.
 * @param {PlanSummary} summary
 */
export function shareBadges({ share, rolls }) {
  if (!share) return [];
  const own = h('span', {
    class: share.firstFitRolls > 0 ? 'badge warn' : 'badge',
    title: t('First fit made the rolls that the method did not.'),
  }, t('own rolls: {own} of {rolls}', { own: amount(share.ownRolls), rolls: amount(rolls) }));
  const stopped = h('span', { class: 'badge warn', title: t('The time limit stopped the method before its end.') }, t('cut short'));
  return share.cutShort ? [own, stopped] : [own];
}
