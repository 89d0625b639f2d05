import { amount, exact, withUnit } from '../text/numbers.js';
import { h } from '../ui/dom.js';
import { count, t } from './rule-texts.js';
import { coloursOf, shortener } from './strip-marks.js';

/** Draws the rolls of one plan to one scale, each order in its own colour. What no piece covers is trim. */
export class Diagram {
  /** The order that stands out. @type {string | null} */
  followed = null;
  #units;
  #colourOf;
  #shorten;

  /**
   * @param {PlanView} view
   * @param {number} widest The width that fills the drawing.
   */
  constructor(view, widest = widestOf(view)) {
    this.widest = widest;
    this.#units = view.units;
    this.#colourOf = new Map([...coloursOf(view)].map(([order, colour]) => [order, `colour-${colour}`]));
    this.#shorten = shortener(view.orders.map(order => order.id));
  }

  /** @param {string} order */
  swatch(order) {
    return h('i', { class: `swatch ${this.#colourOf.get(order)}` });
  }

  /** @param {RollView} roll */
  draw(roll) {
    const style = { '--depth': String(depthOf(roll)) };
    const overhang = roll.unused < 0 && roll.lanes.length === 0;
    return h('div', { class: `diagram ${roll.lanes.length > 0 ? 'laned' : ''}`, role: 'img', 'aria-label': describe(roll), style },
      h('div', { class: 'roll', style: { width: share(roll.width, this.widest) } }, this.#pieces(roll), this.#defectsAndLanes(roll),
        overhang && h('div', { class: 'overhang', style: { width: share(-roll.unused, roll.width) } })));
  }

  /** Defects lie over the pieces, so that a lane that is too full shows where it runs into one. @param {RollView} roll */
  #defectsAndLanes({ width: whole, defects, lanes }) {
    const across = (/** @type {number} */ from, /** @type {number} */ width) => ({ left: share(from, whole), width: share(width, whole) });
    return [
      ...defects.map(({ from, to }) => h('div', { class: 'defect', title: nameDefect({ from, to }), style: across(from, to - from) })),
      ...lanes.filter(lane => lane.width > 0).map(({ number, from, width }) =>
        h('div', { class: 'lane', style: across(from, width) }, `${t('Lane {n}', { n: number })} · ${exact(width)}`)),
    ];
  }

  /**
   * @param {RollView} roll
   * @returns {HTMLElement[]}
   */
  #pieces(roll) {
    return roll.pieces.map(piece => {
      const props = { title: this.#tip(piece), style: { left: share(piece.left, roll.width), width: share(piece.width, roll.width) } };
      const width = h('b', {}, exact(piece.width), piece.parts > 1 && h('i', {}, ` ÷${piece.parts}`));
      if (piece.inside) {
        return h('div', { class: 'piece intermediate', ...props },
          h('div', { class: 'caption' }, width, ' ', piece.group), h('div', { class: 'inside' }, this.#pieces(piece.inside)));
      }
      if (piece.order === null) return h('div', { class: 'piece remnant', ...props }, width, h('span', {}, t('remnant')));
      const emphasis = this.followed === null ? '' : this.followed === piece.order ? 'followed' : 'dimmed';
      return h('div', { class: `piece strip ${this.#colourOf.get(piece.order)} ${emphasis}`, 'data-order': piece.order, ...props },
        width, h('span', { class: 'id', 'data-short': this.#shorten(piece.order) }, h('bdi', {}, piece.order)));
    });
  }

  /** @param {PieceView} piece */
  #tip({ label, order, group, width, weight, length, parts }) {
    return [
      `${label}  ${order ?? group ?? t('remnant')}`,
      withUnit(exact(width), this.#units.width),
      weight !== null && withUnit(amount(weight), this.#units.weight),
      length !== null && withUnit(amount(length), this.#units.length),
      parts > 1 && count(parts, '{n} part', '{n} parts'),
    ].filter(Boolean).join(' · ');
  }
}

/** @param {PlanView} view */
export function widestOf(view) {
  return view.runs.reduce((widest, { roll }) => Math.max(widest, roll.width - Math.min(0, roll.unused)), 0);
}

/**
 * @param {number} part
 * @param {number} whole
 */
const share = (part, whole) => `${100 * part / whole}%`;

/**
 * @param {RollView} roll
 * @returns {number}
 */
const depthOf = roll => roll.pieces.reduce((depth, { inside }) => Math.max(depth, inside ? 1 + depthOf(inside) : 0), 0);

/** @param {Defect} defect */
const nameDefect = ({ from, to }) => t('Defect from {from} to {to}', { from: exact(from), to: exact(to) });

/**
 * A roll in words, equal neighbours counted together.
 * @param {RollView} roll
 * @returns {string}
 */
function describe(roll) {
  const words = roll.pieces.map(({ order, group, width, inside }) =>
    `${order ?? group ?? t('remnant')} ${exact(width)}${inside ? ` (${describe(inside)})` : ''}`);
  return [...tally(words), ...roll.defects.map(nameDefect)].join(', ');
}

/** "a", "a", "b" as "2 × a", "b". @param {string[]} words */
export function tally(words) {
  /** @type {[string, number][]} */
  const groups = [];
  for (const word of words) {
    const last = groups.at(-1);
    if (last?.[0] === word) last[1]++;
    else groups.push([word, 1]);
  }
  return groups.map(([word, n]) => n === 1 ? word : `${n} × ${word}`);
}
