// Changes the order of the runs of the plan on view.
import { input, labelled } from '../ui/controls.js';
import { ask } from '../ui/dialog.js';
import { h } from '../ui/dom.js';
import { dailyApi } from './daily-api.js';
import { t } from './texts.js';

/** @import { Session } from '../job/session.js' */

const dragged = 'application/x-slitwise-run';

/**
 * A plan whose papers are out stays as it is, and the change is shown as a new one.
 * @param {Session} session
 * @param {Parameters<typeof dailyApi.resequence>[1]} change
 */
export async function resequence(session, change) {
  const { plans } = session;
  if (plans.currentId === null) return;
  const entry = await dailyApi.resequence(plans.currentId, change);
  await plans.refresh();
  await (entry.id === plans.currentId ? plans.reload() : plans.show(entry.id));
}

/**
 * Asks where a run should go.
 * @param {number} number The run's.
 * @param {number} place Its place now, from 1.
 * @param {number} places
 * @returns {Promise<number | null>}
 */
export async function askForPlace(number, place, places) {
  let typed = String(place);
  const box = input(typed, text => typed = text, { type: 'number', min: 1, max: places, class: 'short' });
  const question = ask(t('Move run {n}', { n: number }),
    labelled(t('Place in the sequence'), box, h('small', {}, t('From 1 to {n}. The run keeps its number and its labels.', { n: places }))),
    [['cancel', t('Cancel')], ['first', t('Make it the first')], ['move', t('Move'), 'primary']]);
  box.select();
  const answer = await question;
  return answer === 'first' ? 1 : answer === 'move' ? Math.min(places, Math.max(1, Math.trunc(Number(typed)) || place)) : null;
}

/**
 * Lets a run be dragged by its handle, and another be dropped on it.
 * @param {HTMLElement} row
 * @param {HTMLElement} handle
 * @param {number} index The run's place, from 0.
 * @param {(from: number, to: number) => unknown} move
 */
export function allowDragging(row, handle, index, move) {
  handle.draggable = true;
  handle.addEventListener('dragstart', event => {
    event.dataTransfer?.setData(dragged, String(index));
    event.dataTransfer?.setDragImage(row, 0, 0);
  });
  row.addEventListener('dragover', event => {
    if (!event.dataTransfer?.types.includes(dragged)) return;
    event.preventDefault();
    row.classList.add('target');
  });
  row.addEventListener('dragleave', () => row.classList.remove('target'));
  row.addEventListener('drop', event => {
    const from = event.dataTransfer?.getData(dragged);
    row.classList.remove('target');
    if (from && Number(from) !== index) move(Number(from), index);
  });
}
