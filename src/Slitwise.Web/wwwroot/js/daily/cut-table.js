import { withValue } from '../grid/fields.js';
import { amount, exact } from '../text/numbers.js';
import { button, checkbox, input } from '../ui/controls.js';
import { h } from '../ui/dom.js';
import { paged } from '../ui/table.js';
import { marksForCount, partsOf } from './labels.js';
import { t } from './texts.js';
import { weighRun } from './weights-dialog.js';

/** @import { Session } from '../job/session.js' */

const pageSize = 60;

/**
 * A row for each run, with a box for its first cut and one for each of its intermediates.
 * @param {Session} session
 * @param {PlanView} plan
 * @param {FloorView} floor
 * @param {number} drawn How many rows the table that this one replaces had drawn, so that the page keeps its place.
 */
export function cutTable(session, plan, floor, drawn) {
  const disabled = session.floor.isClosed;
  const states = session.floor.runStates();
  const stockRows = new Map(session.job.stock?.map((row, index) => [row.id, { row, index }]));
  /** @type {Map<number, PieceState[]>} */
  const cutsOf = new Map(plan.runs.map(run => [run.number, []]));
  for (const cut of floor.cuts) cutsOf.get(cut.run)?.push(cut);

  /**
   * @param {PieceState} piece
   * @param {string} text
   * @param {string} name
   */
  function box(piece, text, name) {
    const props = { 'aria-label': name, 'data-key': `cut-${piece.code}`, disabled };
    const mark = (/** @type {number} */ rolls) => session.floor.mark(marksForCount(piece, rolls));
    if (piece.rolls === 1) return checkbox(text, piece.cut === 1, checked => mark(checked ? 1 : 0), props);
    const rolls = input(String(piece.cut), typed => mark(Math.min(piece.rolls, Math.max(0, Math.trunc(Number(typed)) || 0))),
      { ...props, type: 'number', min: 0, max: piece.rolls, class: 'short' }, 'change');
    return h('label', { class: 'check' }, text, rolls, t('of {n}', { n: amount(piece.rolls) }));
  }

  /** @param {PieceState} piece */
  function intermediate(piece) {
    const label = partsOf(piece.code).position;
    const text = `${label} · ${piece.group} ${exact(piece.width)}`;
    return h('span', { class: `chip ${piece.made > piece.cut ? 'waiting' : ''}` },
      box(piece, text, t('Intermediate {label} is cut', { label })));
  }

  /** @param {string} id */
  function holdButton(id) {
    const entry = stockRows.get(id);
    if (!entry) return null;
    const held = entry.row.hold === true;
    const toggled = withValue(entry.row, ['hold'], held ? undefined : true);
    const toggle = () => session.edit({ ...session.job, stock: session.job.stock?.with(entry.index, toggled) });
    const name = held ? t('Take {stock} off hold', { stock: id }) : t('Put {stock} on hold', { stock: id });
    return button(held ? t('Release') : t('Hold'), toggle, { class: 'quiet', 'aria-label': name, 'data-key': `hold-${id}`, disabled });
  }

  /** @param {RunView} laidOut */
  function row(laidOut) {
    const { number, run } = laidOut;
    const [roll, ...inner] = cutsOf.get(number) ?? [];
    const state = states.get(number);
    return h('tr', { class: state === 'cut' && 'done' },
      h('td', {}, h('span', { class: 'run-number' }, String(number))),
      h('td', { class: 'whole' },
        h('b', {}, run.stock), ' ', stockRows.get(run.stock)?.row.hold === true && h('span', { class: 'badge bad' }, t('On hold'))),
      h('td', {}, roll && box(roll, '', t('First cut of run {n} is done', { n: number }))),
      h('td', {}, h('div', { class: 'chips' }, inner.map(intermediate))),
      h('td', {}, h('div', { class: 'actions' },
        button(t('All cut'), () => session.floor.mark([{ label: String(number), action: 'cut' }]), {
          class: 'quiet', 'aria-label': t('All of run {n} is cut', { n: number }), 'data-key': `all-${number}`,
          disabled: disabled || state === 'cut',
        }),
        button(t('Weights'), () => weighRun(session, plan, laidOut), {
          class: 'quiet', 'aria-label': t('Weights of run {n}', { n: number }), 'data-key': `weigh-${number}`, disabled,
        }),
        holdButton(run.stock))));
  }

  const body = h('tbody');
  const more = paged(body, plan.runs, Math.max(pageSize, drawn), row);
  const headers = [t('Run'), t('Stock'), t('First cut'), t('Intermediates')].map(label => h('th', { scope: 'col' }, label));
  const head = h('thead', {}, h('tr', {}, headers, h('th', { scope: 'col', class: 'numeric' }, t('Actions'))));
  return h('div', { class: 'table cuts' }, h('table', {}, head, body), more);
}
