import { amount, exact, withUnit } from '../text/numbers.js';
import { button, checkbox, input, notice } from '../ui/controls.js';
import { fill, h, whenChanged } from '../ui/dom.js';
import { dailyApi } from './daily-api.js';
import { markAsMade } from './labels.js';
import { t } from './texts.js';
import { weightMark } from './weights-dialog.js';
import { weight } from './words.js';

/** @import { Session } from '../job/session.js' */

const mostShown = 8;

/** Finds the piece behind a scanned or typed label, and marks or weighs it. @param {Session} session */
export function scanPanel(session) {
  const result = h('div', { class: 'scan-result', role: 'status' });
  const label = t('Scan or type a label');
  const box = input('', () => {}, { class: 'scan', placeholder: label, 'aria-label': label, spellcheck: 'false' });
  let marksAtOnce = false;
  let code = '';
  let lookups = 0;

  // A scanner types the code and presses Enter.
  box.addEventListener('keydown', async event => {
    const scanned = box.value.trim();
    if (event.key !== 'Enter' || scanned === '') return;
    box.value = '';
    code = scanned;
    const found = await show();
    const isOnePiece = found.length === 1 && found[0].piece.rolls === 1 && found[0].planId === session.plans.currentId;
    if (marksAtOnce && isOnePiece && !session.floor.isClosed) await session.floor.mark([markAsMade(found[0].piece)]);
  });

  async function show() {
    const lookup = ++lookups;
    const planId = session.plans.currentId;
    if (code === '' || planId === null) return [];
    const found = await dailyApi.findLabel(planId, code);
    if (lookup === lookups) {
      fill(
        result,
        found.length === 0
          ? notice('bad', t('No printed plan of this job has the label “{code}”.', { code }))
          : found.slice(0, mostShown).map(entry));
    }
    return found;
  }

  /** @param {CutMark} mark */
  async function send(mark) {
    await session.floor.mark([mark]);
    box.focus();
  }

  /** @param {LabelView} found */
  function entry({ piece, planId, planNumber, jobId, jobName }) {
    const about = [h('b', {}, piece.code), ' ', describe(piece, session.plans.kept?.units)];
    if (planId === session.plans.currentId) {
      return h('div', { class: 'found' }, h('p', { class: 'grow' }, about), !session.floor.isClosed && actions(piece));
    }
    const where = jobId === session.id
      ? t('It belongs to plan #{n}, and is not in the plan on view.', { n: planNumber })
      : t('It belongs to plan #{n} of the earlier job “{name}”.', { n: planNumber, name: jobName });
    return notice('warn', [...about, ' ', where]);
  }

  /** @param {PieceState} piece */
  function actions(piece) {
    const isSlit = piece.kind === null || piece.kind === 'intermediate';
    const done = isSlit ? piece.cut : piece.made;
    const scale = input(piece.actualWeight === null ? '' : exact(piece.actualWeight), text => send(weightMark(piece.code, text)),
      { class: 'scale', inputmode: 'decimal', placeholder: t('Actual weight'), 'aria-label': t('Actual weight'), 'data-key': 'scale' },
      'change');
    return [
      piece.rolls === 1 && scale,
      done < piece.rolls && button(t('Mark as cut'), () => send({ label: piece.code, action: 'firstCut' }), { 'data-key': 'mark' }),
      done > 0 && button(t('Not cut'), () => send({ label: piece.code, action: 'uncut' }), { class: 'quiet', 'data-key': 'unmark' }),
    ].filter(control => control !== false);
  }

  const refresh = whenChanged(show);
  const element = h('section', { class: 'card' },
    h('header', {}, box, checkbox(t('Record each scanned piece as made'), false, checked => {
      marksAtOnce = checked;
      box.focus();
    })),
    result);
  return { element, update: () => refresh(session.floor.view) };
}

/**
 * @param {PieceState} piece
 * @param {PlanView['units']} [units]
 */
function describe(piece, units) {
  const what = {
    strip: t('Strip of {name}', { name: piece.order ?? '' }),
    intermediate: t('Intermediate for {name}', { name: piece.group ?? '' }),
    remnant: t('Remnant {name}', { name: piece.nextStockId ?? '' }),
    roll: t('Stock roll'),
  }[piece.kind ?? 'roll'];
  return [
    what,
    withUnit(exact(piece.width), units?.width),
    piece.plannedWeight !== null && weight(piece.plannedWeight, units),
    t('Run {n} on {stock}', { n: piece.run, stock: piece.stock }),
    stateOf(piece),
  ].filter(Boolean).join(' · ');
}

/** @param {PieceState} piece */
function stateOf({ kind, rolls, made, cut }) {
  const done = kind === null || kind === 'intermediate' ? cut : made;
  if (rolls > 1) return t('{done} of {n} cut', { done: amount(done), n: amount(rolls) });
  return done === 1 ? t('cut') : kind === 'intermediate' && made === 1 ? t('waiting for its cut') : t('not cut yet');
}
