import { planName } from '../plan/words.js';
import { count, t } from '../text/language.js';
import { amount, percent } from '../text/numbers.js';
import { svg } from '../ui/dom.js';

const box = { width: 1280, height: 260, left: 76, right: 24, top: 26, bottom: 44 };

/**
 * Trim, or cost without setups, against knife settings. A line joins the plans that no other beats on both.
 * @param {PlanEntry[]} plans
 * @param {string} measure
 * @param {string | null} currentId
 * @param {(plan: PlanEntry) => unknown} pick
 */
export function tradeoffChart(plans, measure, currentId, pick) {
  const words = measure === 'trim' ? percent : amount;
  const points = plans
    .map(plan => {
      const { knifeSettings, yield: share, cost, setupCost } = plan.summary;
      return { plan, x: knifeSettings, y: measure === 'trim' ? 1 - share : cost - setupCost };
    })
    .sort((a, b) => a.x - b.x || a.y - b.y || Number(b.plan.id === currentId) - Number(a.plan.id === currentId))
    .filter((point, i, all) => i === 0 || point.x !== all[i - 1].x || point.y !== all[i - 1].y);
  const frontier = points.filter((point, i) => points.slice(0, i).every(other => other.y > point.y));
  const across = axis(points.map(point => point.x), 1, box.left, box.width - box.right, 12);
  const up = axis(points.map(point => point.y), measure === 'trim' ? 0.0005 : 1, box.height - box.bottom, box.top, 4);

  /** @param {typeof points[number]} point */
  function dot(point) {
    const { plan, x, y } = point;
    const label = `${planName(plan)}: ${words(y)}, ${count(x, '{n} setting', '{n} settings')}`;
    const best = frontier.includes(point);
    return svg('g', {
      class: `dot ${best ? 'best' : ''} ${plan.id === currentId ? 'current' : ''}`, transform: `translate(${across.at(x)} ${up.at(y)})`,
      role: 'button', tabindex: 0, 'aria-label': label, 'data-key': `dot-${plan.id}`,
      on: {
        click: () => pick(plan),
        keydown: event => (event.key === 'Enter' || event.key === ' ') && (event.preventDefault(), pick(plan)),
      },
    }, svg('title', {}, label), svg('circle', { class: 'halo', r: 12 }), svg('circle', { r: 6 }),
    best && svg('text', { y: -15 }, `#${plan.number}`));
  }

  return svg('svg',
    { class: 'chart', viewBox: `0 0 ${box.width} ${box.height}`, role: 'group', 'aria-label': t('Trim against knife settings') },
    svg('g', { 'aria-hidden': 'true' },
      up.ticks.flatMap(tick => [
        svg('line', { x1: box.left, x2: box.width - box.right, y1: up.at(tick), y2: up.at(tick) }),
        svg('text', { class: 'end', x: box.left - 10, y: up.at(tick) + 4 }, words(tick)),
      ]),
      across.ticks.map(tick => svg('text', { x: across.at(tick), y: box.height - box.bottom + 18 }, amount(tick))),
      svg('text', { x: (box.left + box.width - box.right) / 2, y: box.height - 4 }, t('Knife settings')),
      svg('polyline', { points: frontier.map(({ x, y }) => `${across.at(x)},${up.at(y)}`).join(' ') })),
    points.map(dot));
}

/**
 * Round ticks with room around the values, and where each value lies between two pixels.
 * @param {number[]} values
 * @param {number} leastStep
 * @param {number} from
 * @param {number} to
 * @param {number} tickCount
 */
function axis(values, leastStep, from, to, tickCount) {
  const least = Math.min(...values);
  const most = Math.max(...values);
  const rough = Math.max(leastStep, (most - least) / tickCount);
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find(factor => factor * power >= rough * 0.999) ?? 10);
  const first = Math.max(least < 0 ? -Infinity : 0, Math.ceil(least / step) - 1);
  const last = Math.floor(most / step) + 1;
  return {
    ticks: Array.from({ length: last - first + 1 }, (_, i) => (first + i) * step),
    at: (/** @type {number} */ value) => from + (to - from) * (value / step - first) / (last - first),
  };
}
