import { amount } from '../text/numbers.js';
import { h } from '../ui/dom.js';
import { count, t } from './texts.js';
import { day, plantTime } from './words.js';

/** @typedef {import('../ui/table.js').TableColumn<OrderView> | false} OrderColumn */

export const holdBadge = () => h('span', { class: 'badge bad' }, t('On hold'));

/**
 * The columns of a plan's orders that say when each is due and done, and those that the user brought.
 * @param {PlanView} view
 * @returns {{ timing: OrderColumn[], own: OrderColumn[] }}
 */
export function orderColumns({ orders, timetable }) {
  const times = new Map(timetable?.orders.map(time => [time.order, time]));

  /** @param {OrderView} order */
  function done({ id }) {
    const time = times.get(id);
    const late = time && time.daysLate > 0 && h('span', { class: 'badge bad' }, count(time.daysLate, '{n} day late', '{n} days late'));
    return time && [plantTime(time.done), ' ', late];
  }

  return {
    timing: [
      orders.some(order => order.priority !== 0)
        && { label: t('Priority'), cell: order => order.priority !== 0 && amount(order.priority), numeric: true },
      orders.some(order => order.due) && { label: t('Due'), cell: order => order.due && day(order.due) },
      timetable !== null && { label: t('Finished'), cell: done },
    ],
    own: [...new Set(orders.flatMap(order => Object.keys(order.extra)))]
      .map(name => ({ label: name, cell: order => Object.hasOwn(order.extra, name) && order.extra[name] })),
  };
}
