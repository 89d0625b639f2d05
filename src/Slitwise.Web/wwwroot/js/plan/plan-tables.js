import { holdBadge, orderColumns } from '../daily/order-columns.js';
import { amount, exact, money, percent, withUnit } from '../text/numbers.js';
import { h } from '../ui/dom.js';
import { table } from '../ui/table.js';
import { tally } from './diagram.js';
import { costLines } from './key-figures.js';
import { t } from './rule-texts.js';
import { orderAmount } from './words.js';

/** @import { Diagram } from './diagram.js' */

/**
 * @param {PlanView} view
 * @param {Diagram} diagram
 * @param {(order: string) => void} follow
 */
export function orderTable(view, diagram, follow) {
  /** @param {OrderView} order */
  const meter = order => h('div', { class: `meter ${order.missing > 0 ? 'bad' : ''}` },
    h('i', { style: { width: `${order.quantity > 0 ? Math.min(100, 100 * order.made / order.quantity) : 0}%` } }));
  const { timing, own } = orderColumns(view);
  return h('div', { class: 'order-table' }, table([
    {
      label: t('Order'),
      cell: ({ id }) => h('button', { type: 'button', class: 'link', on: { click: () => follow(id) } }, diagram.swatch(id), id),
    },
    { label: t('Width'), cell: order => withUnit(exact(order.width), view.units.width), numeric: true },
    { label: t('Ordered'), cell: order => orderAmount(order.quantity, order, view), numeric: true },
    { label: t('Made'), cell: order => orderAmount(order.made, order, view), numeric: true },
    { label: t('Share made'), cell: meter },
    { label: t('Surplus'), cell: order => order.surplus > 0 && orderAmount(order.surplus, order, view), numeric: true },
    view.shortfalls.length > 0 && {
      label: t('Missing'),
      cell: order => order.missing > 0 && h('b', { class: 'bad' }, orderAmount(order.missing, order, view)),
      numeric: true,
    },
    ...timing,
    { label: t('Runs'), cell: order => order.runs.join(', ') },
    ...own,
  ], view.orders.toSorted((a, b) => Math.sign(b.missing) - Math.sign(a.missing))));
}

/**
 * The orders in the first run of a view of locked runs, and what is left of them for the solver.
 * @param {PlanView} view
 * @param {Diagram} diagram
 */
export function effectTable(view, diagram) {
  return table([
    { label: t('Order'), cell: order => [diagram.swatch(order.id), order.id] },
    { label: t('Ordered'), cell: order => orderAmount(order.quantity, order, view), numeric: true },
    { label: t('In locked runs'), cell: order => orderAmount(order.made, order, view), numeric: true },
    { label: t('Still to plan'), cell: order => orderAmount(order.missing, order, view), numeric: true },
  ], view.orders.filter(order => order.runs.includes(view.runs[0].number)));
}

/** @param {PlanView} view */
export function stockTable({ stock, units }) {
  const isAnyRewound = stock.some(row => row.rest > 0 && row.left !== null);
  return table([
    { label: t('Stock'), cell: row => [row.id, ' ', row.hold && holdBadge()] },
    stock.some(row => row.material) && { label: t('Material'), cell: row => row.material },
    stock.some(row => row.grade) && { label: t('Grade'), cell: row => row.grade },
    { label: t('Width'), cell: row => withUnit(exact(row.width), units.width), numeric: true },
    { label: t('Rolls used'), cell: row => amount(row.used), numeric: true },
    { label: t('Rolls left'), cell: row => row.left === null ? '∞' : amount(row.left), numeric: true },
    isAnyRewound && { label: t('Passes'), cell: row => row.runs > 0 && String(row.runs), numeric: true },
    isAnyRewound && { label: t('Rewound'), cell: row => row.rest > 0 && percent(row.rest), numeric: true },
  ], stock.toSorted((a, b) => Math.sign(b.used) - Math.sign(a.used)));
}

/** What each process has to slit, setting by setting. @param {PlanView} view */
export function processTable({ groups }) {
  return table([
    { label: t('Process'), cell: row => h('b', {}, row.group) },
    { label: t('Setting'), cell: row => String(row.number), numeric: true },
    { label: t('Widths'), cell: row => tally(row.widths.map(exact)).join(' + ') },
    { label: t('Knives at'), cell: row => row.knives.map(exact).join(' · ') },
    { label: t('Intermediates'), cell: row => amount(row.count), numeric: true },
    { label: t('Labels'), cell: row => row.labels.join(', ') },
  ], groups.flatMap(group => group.settings.map(setting => ({ group: group.id, ...setting }))));
}

/** @param {PlanView} view */
export function costTable(view) {
  const lines = costLines(view).filter(([, value]) => value !== 0).map(([label, value]) => [label, money(value)]);
  return table([
    { label: t('Item'), cell: ([label]) => label },
    { label: t('Cost'), cell: ([, value]) => value, numeric: true },
  ], [...lines, [h('b', {}, t('Total')), h('b', {}, money(view.figures.cost.total))]]);
}
