import { allowDragging, askForPlace } from '../daily/sequence.js';
import { amount, exact, percent, withUnit } from '../text/numbers.js';
import { iconButton } from '../ui/controls.js';
import { fill, h } from '../ui/dom.js';
import { icon } from '../ui/icons.js';
import { paged } from '../ui/table.js';
import { count, t } from './rule-texts.js';
import { runFacts } from './run-facts.js';
import { orderAmount } from './words.js';

/** @import { Diagram } from './diagram.js' */

/**
 * @typedef {object} RunActions Each takes the run's place in the plan, from 0.
 * @property {(index: number) => boolean} isLocked
 * @property {(index: number) => unknown} toggleLock
 * @property {(index: number) => unknown} edit
 * @property {(index: number) => unknown} remove
 * @property {(from: number, to: number) => unknown} move
 * @property {(order: string) => void} follow
 */

/**
 * The runs in cutting sequence, or only those that make the followed order.
 * @param {PlanView} view
 * @param {Diagram} diagram
 * @param {RunActions} actions
 * @param {number} drawn How many runs the list that this one replaces had drawn, so that the page keeps its place.
 * @param {Map<number, 'cut' | 'begun'>} cutStates By run number.
 */
export function runList(view, diagram, actions, drawn, cutStates) {
  const facts = runFacts(view, cutStates);
  const followed = view.orders.find(order => order.id === diagram.followed);
  const runs = followed ? view.runs.filter(run => followed.runs.includes(run.number)) : view.runs;
  const list = h('ol', { class: 'runs', on: { click: event => followStrip(event.target) } });
  /** @type {(() => void)[]} */
  const lockPainters = [];

  /** @param {EventTarget | null} target */
  function followStrip(target) {
    const order = target instanceof Element ? target.closest('[data-order]')?.getAttribute('data-order') : null;
    if (order) actions.follow(order === diagram.followed ? '' : order);
  }

  /** @param {RunView} laidOut */
  function row(laidOut) {
    const { number, run, roll, trim } = laidOut;
    const index = view.runs.indexOf(laidOut);
    const handle = h('button',
      { type: 'button', class: 'run-number', title: facts.moveLabel(number), 'aria-label': facts.moveLabel(number) }, String(number));
    handle.addEventListener('click', async () => {
      const place = await askForPlace(number, index + 1, view.runs.length);
      if (place !== null && place !== index + 1) actions.move(index, place - 1);
    });
    const knives = `${t('Knives at')} ${roll.knives.map(exact).join(' · ')}`;
    const lock = iconButton('lock', t('Lock run {n}', { n: number }), () => actions.toggleLock(index), { 'data-key': `lock-${number}` });
    const item = h('li', { class: 'run' },
      handle,
      h('div', { class: 'run-about' },
        h('b', {}, `${amount(run.count)} × `, run.stock, facts.badges(number)),
        directions(laidOut, view).map(text => h('span', { class: 'direction' }, text)),
        facts.lines(laidOut).map(text => h('span', { class: 'muted' }, text))),
      h('div', { class: 'run-drawing' }, diagram.draw(roll),
        h('div', { class: 'under' },
          h('p', { class: 'muted knives' }, followed ? trace(roll, followed.id, view).join(' · ') : knives),
          facts.time(number))),
      h('div', { class: 'run-trim' }, h('b', {}, percent(trim / roll.width)),
        h('span', { class: 'muted' }, t('{width} trim', { width: withUnit(exact(trim), view.units.width) }))),
      h('div', { class: 'actions' }, lock,
        iconButton('edit', t('Change run {n}', { n: number }), () => actions.edit(index), { 'data-key': `edit-${number}` }),
        iconButton('trash', t('Remove run {n}', { n: number }), () => actions.remove(index), { 'data-key': `remove-${number}` })));

    function paintLock() {
      const locked = actions.isLocked(index);
      item.classList.toggle('locked', locked);
      lock.ariaPressed = String(locked);
      fill(lock, icon(locked ? 'lock' : 'unlock'));
    }

    allowDragging(item, handle, index, actions.move);
    paintLock();
    lockPainters.push(paintLock);
    return item;
  }

  const summary = followed
    && h('p', { class: 'followed-order', role: 'status' }, diagram.swatch(followed.id), h('b', {}, followed.id), ' ',
    t('{made} made of {ordered} ordered, in {runs}.', {
      made: orderAmount(followed.made, followed, view), ordered: orderAmount(followed.quantity, followed, view),
      runs: count(runs.length, '{n} run', '{n} runs'),
    }));
  const more = paged(list, runs, Math.max(30, drawn), row);
  return { element: h('div', {}, summary, list, more), paintLocks: () => lockPainters.forEach(paint => paint()) };
}

/**
 * What the drawing does not show of a run: its sets, its pass, its parting and the process that its stock has been through.
 * @param {RunView} laidOut
 * @param {PlanView} view
 */
function directions({ run, roll, sets, rollLength, pass, group }, view) {
  const length = rollLength === null ? '' : withUnit(amount(rollLength), view.units.length);
  const isLimited = () => view.stock.some(stock => stock.id === run.stock && stock.left !== null);
  return [
    sets !== null && t('{sets} of {length}', { sets: count(sets, '{n} set', '{n} sets'), length }),
    pass !== null && pass.of > 1 && isLimited() && t('pass {n} of {passes}', { n: pass.number, passes: pass.of }),
    roll.partsTogether > 1 && t('parted together into {n}', { n: roll.partsTogether }),
    group !== null && t('already through {name}', { name: group }),
  ].filter(text => text !== false);
}

/**
 * Where an order's strips come from in a roll: their labels, the intermediates on the way, and what each weighs or measures.
 * @param {RollView} roll
 * @param {string} order
 * @param {PlanView} view
 * @returns {string[]}
 */
function trace(roll, order, view) {
  const strips = roll.pieces.filter(piece => piece.order === order);
  const { weight = null, length = null } = strips[0] ?? {};
  const size = weight !== null ? withUnit(amount(weight), view.units.weight)
    : length !== null ? withUnit(amount(length), view.units.length)
    : null;
  return [
    ...strips.length > 0 ? [strips.map(strip => strip.label).join(', ') + (size ? ` (${t('{size} each', { size })})` : '')] : [],
    ...roll.pieces.flatMap(({ inside, group, width }) =>
      inside ? trace(inside, order, view).map(way => `${group} ${exact(width)} → ${way}`) : []),
  ];
}
