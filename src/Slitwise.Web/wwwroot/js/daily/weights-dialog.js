import { ApiError } from '../http.js';
import { exact, parseNumber, withUnit } from '../text/numbers.js';
import { button, input, labelled, notice } from '../ui/controls.js';
import { openDialog } from '../ui/dialog.js';
import { fill, h } from '../ui/dom.js';
import { table } from '../ui/table.js';
import { t } from './texts.js';
import { weight } from './words.js';

/** @import { Session } from '../job/session.js' */

/** As on the labels, a rest of a roll this small is only rounding. */
const sliver = 1e-6;

/**
 * The mark for a typed weight. Nothing typed forgets the weight.
 * @param {string} label
 * @param {string} text
 * @returns {CutMark}
 */
export function weightMark(label, text) {
  const value = parseNumber(text);
  if (value === null && text.trim() !== '') throw new ApiError(0, t('{label}: “{text}” is not a weight.', { label, text }));
  return { label, action: 'weigh', weight: value };
}

/**
 * Asks for the actual weights of one run's roll and pieces, as the cut sheet has them.
 * @param {Session} session
 * @param {PlanView} plan
 * @param {RunView} laidOut
 */
export function weighRun(session, plan, { number, run, roll }) {
  const firstRoll = run.firstRoll ?? 1;
  const lastRoll = firstRoll - 1 + Math.max(1, Math.ceil(run.count - sliver));
  const stockWeight = plan.stock.find(stock => stock.id === run.stock)?.weight ?? null;
  const rows = [{ label: run.label ?? String(number), name: run.stock, width: roll.width, planned: stockWeight }, ...piecesOf(roll)];
  /** What has been typed, by label. @type {Map<string, string>} */
  const typed = new Map();
  const pieces = h('div');
  const fault = h('div', { role: 'alert' });

  /** @param {number} shownRoll */
  function draw(shownRoll) {
    const share = Math.min(1, run.count - (shownRoll - firstRoll));

    /** @param {string} code */
    function box(code) {
      const recorded = session.floor.view?.record.weights[code];
      const text = typed.get(code) ?? (recorded === undefined ? '' : exact(recorded));
      return input(text, value => typed.set(code, value),
        { class: 'short', inputmode: 'decimal', 'aria-label': t('Weight of {label}', { label: code }) });
    }

    fill(pieces, table([
      { label: t('Label'), cell: row => `${row.label}/${shownRoll}` },
      { label: t('Piece'), cell: row => row.name },
      { label: t('Width'), cell: row => withUnit(exact(row.width), plan.units.width), numeric: true },
      { label: t('Planned'), cell: row => row.planned !== null && weight(row.planned * share, plan.units), numeric: true },
      { label: t('Actual'), cell: row => box(`${row.label}/${shownRoll}`), numeric: true },
    ], rows));
  }

  async function save() {
    try {
      await session.floor.mark([...typed].map(([code, text]) => weightMark(code, text)));
      dialog.close();
    } catch (error) {
      if (!(error instanceof ApiError)) throw error;
      fill(fault, notice('bad', error.message));
    }
  }

  const chooseRoll = (/** @type {string} */ text) => draw(Math.min(lastRoll, Math.max(firstRoll, Math.trunc(Number(text)) || firstRoll)));
  draw(firstRoll);
  const dialog = openDialog(t('Weights of run {n}', { n: number }), [
    h('p', { class: 'muted' },
      t('A piece that is weighed counts as cut. 0 scraps it. One that is left empty has its share of what it was cut from.')),
    lastRoll > firstRoll
      && labelled(t('Roll'), input(String(firstRoll), chooseRoll, { type: 'number', min: firstRoll, max: lastRoll, class: 'short' })),
    fault,
    pieces,
  ], [button(t('Cancel'), () => dialog.close()), button(t('Save the weights'), save, { class: 'primary' })]);
}

/**
 * @param {RollView} roll
 * @returns {{ label: string, name: string, width: number, planned: number | null }[]}
 */
function piecesOf(roll) {
  return roll.pieces.flatMap(({ label, order, group, width, weight: planned, inside }) =>
    [{ label, name: order ?? group ?? t('remnant'), width, planned }, ...inside ? piecesOf(inside) : []]);
}
