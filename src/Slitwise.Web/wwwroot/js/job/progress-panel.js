import { count, t } from '../daily/texts.js';
import { t as proofText } from '../plan/proof-texts.js';
import { amount, gap, percent, seconds } from '../text/numbers.js';
import { fill, h, svg, whenChanged } from '../ui/dom.js';

/** @import { Session } from './session.js' */
/** @import { SolveWatch } from './solve-watch.js' */

/** The cost and the bound closing in on each other while a solve runs. @param {Session} session */
export function progressPanel(session) {
  const element = h('div');
  const draw = whenChanged(() => fill(element, session.watch && panel(session.watch)));
  return { element, update: () => draw(session.watch?.solve, session.watch?.connected) };
}

/** @param {SolveWatch} watch */
function panel({ solve, trail, stopping, connected }) {
  const partial = solve.progress?.cost === null ? solve.progress.partial : null;
  const { cost = null, lowerBound = null, seconds: elapsed = 0 } = solve.progress ? plotted(solve.progress, Boolean(partial)) : {};
  const { kind, timeLimit } = solve.settings;
  const doing = {
    solve: t('Solving'),
    improve: t('Improving'),
    replan: t('Re-planning'),
    tradeoff: t('Trading trim for settings'),
    compare: t('Running every method'),
  }[kind];
  const waiting = solve.ahead ? count(solve.ahead, '{n} solve ahead', '{n} solves ahead') : t('next in line');
  const state = !connected ? t('Reconnecting') : stopping ? t('Stopping') : solve.state === 'queued' ? t('Waiting') : doing;
  return h('div', { class: 'progress', role: 'group', 'aria-label': t('Progress') },
    figure(state, solve.state === 'queued' ? waiting : seconds(elapsed), 'running'),
    kind !== 'compare' && [
      figure(partial ? proofText('Cost plus shortage') : t('Best cost'), cost === null ? '–' : amount(cost), 'cost'),
      figure(t('Lower bound'), lowerBound === null ? '–' : amount(lowerBound), 'bound'),
      figure(t('Gap'), gapText(cost, lowerBound, partial), ''),
      chart(trail.map(point => plotted(point, Boolean(partial))), Math.max(timeLimit, elapsed)),
    ]);
}

/**
 * While there is no whole plan, the cost plus the priced shortage stands in for the cost.
 * @param {Progress} point
 * @param {boolean} isPartial
 * @returns {Progress}
 */
function plotted(point, isPartial) {
  return isPartial ? { ...point, cost: point.partial?.total ?? null, lowerBound: point.partial?.lowerBound ?? null } : point;
}

/**
 * @param {number | null} cost
 * @param {number | null} lowerBound
 * @param {PartialFigures | null} partial
 */
function gapText(cost, lowerBound, partial) {
  if (partial) return partial.lowerBound > 0 ? percent(partial.gap) : '–';
  return cost === null || lowerBound === null ? '–' : percent(gap(cost, lowerBound));
}

/**
 * @param {string} label
 * @param {string} value
 * @param {string} kind
 */
function figure(label, value, kind) {
  return h('div', { class: `live ${kind}` }, h('span', {}, label), h('b', {}, value));
}

/**
 * @param {Progress[]} trail
 * @param {number} duration
 */
function chart(trail, duration) {
  const values = trail.flatMap(point => [point.cost, point.lowerBound]).filter(value => value !== null);
  const high = values.reduce((a, b) => Math.max(a, b), -Infinity);
  const last = trail.at(-1);
  // The first bounds are far too low, and would flatten all that follows.
  const floor = last?.lowerBound == null ? -Infinity : last.lowerBound - (high - last.lowerBound);
  const low = Math.max(floor, values.reduce((a, b) => Math.min(a, b), Infinity));

  const line = (/** @type {'cost' | 'lowerBound'} */ key) => trail.flatMap(point => {
    const value = point[key];
    return value === null
      ? []
      : [[100 * point.seconds / duration, high === low ? 50 : 5 + 90 * (high - Math.max(low, value)) / (high - low)]];
  }).map(([x, y], i) => i === 0 ? `M${x} ${y}` : `H${x}V${y}`).join('');

  return svg('svg', { class: 'trail', viewBox: '0 0 100 100', preserveAspectRatio: 'none', 'aria-hidden': 'true' },
    svg('rect', { width: 100 * (last?.seconds ?? 0) / duration, height: 100 }),
    svg('path', { class: 'bound', d: line('lowerBound') }),
    svg('path', { class: 'cost', d: line('cost') }));
}
