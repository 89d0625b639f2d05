import { t } from '../daily/texts.js';
import { plantTime, weight } from '../daily/words.js';
import { amount, exact, withUnit } from '../text/numbers.js';
import { h } from '../ui/dom.js';

/**
 * What is said beside each run of a plan: its stock's figures, its parting, its times and how it stands.
 * @param {PlanView} view
 * @param {Map<number, 'cut' | 'begun'>} cutStates By run number.
 */
export function runFacts({ stock, units, timetable, changes }, cutStates) {
  const stockById = new Map(stock.map(each => [each.id, each]));
  const times = new Map(timetable?.runs.map(time => [time.run, time]));
  const added = new Set(changes?.added.map(run => run.number));
  const line = (/** @type {unknown[]} */ ...parts) => parts.filter(Boolean).join(' · ');

  return {
    moveLabel: (/** @type {number} */ number) => t('Move run {n}', { n: number }),

    /** @param {RunView} laidOut */
    lines({ run, roll }) {
      const { material, grade, weight: each = null, length = null } = stockById.get(run.stock) ?? {};
      const size = each !== null ? weight(each * run.count, units) : length !== null && withUnit(amount(length * run.count), units.length);
      const parts = mostParts(roll);
      return [
        line(material, grade && t('grade {name}', { name: grade })),
        line(withUnit(exact(roll.width), units.width), size),
        line(run.slitter, t('setting {n}', { n: roll.setting }), parts > 1 && roll.partsTogether === 1 && t('parted ÷{n}', { n: parts })),
      ].filter(Boolean);
    },

    /** @param {number} number */
    badges(number) {
      const state = cutStates.get(number);
      return [
        added.has(number) && h('span', { class: 'badge info' }, t('new')),
        state && h('span', { class: `badge ${state === 'cut' ? 'good' : 'warn'}` }, state === 'cut' ? t('cut') : t('begun')),
      ];
    },

    /** @param {number} number */
    time(number) {
      const time = times.get(number);
      return time && h('p', { class: 'muted run-time', title: t('Starts {time}', { time: plantTime(time.start) }) },
        time.late && h('span', { class: 'badge bad' }, t('late')), ' ', t('done {time}', { time: plantTime(time.done) }));
    },
  };
}

/**
 * @param {RollView} roll
 * @returns {number}
 */
const mostParts = roll => roll.pieces.reduce((most, { parts, inside }) => Math.max(most, parts, inside ? mostParts(inside) : 1), 1);
