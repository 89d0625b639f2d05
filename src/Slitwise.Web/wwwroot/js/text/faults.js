// The server's faults in the page's language.
import { say, withTexts } from './language.js';

const { t } = withTexts({ '"{id}" is already the id of row {n}': '"{id}" já é o nome da linha {n}' });

/** @param {Fault} fault */
export function causeOf({ cause, message }) {
  if (!message) return cause;

  // The server names the other entry as orders[0], and the grids number their rows from 1.
  const { id, first } = message.arguments ?? {};
  const index = message.code === 'field.repeated-id' ? /\[(\d+)\]$/.exec(String(first))?.[1] : undefined;
  return index === undefined ? say(message) : t('"{id}" is already the id of row {n}', { id: String(id), n: Number(index) + 1 });
}

/** @param {Fault} fault */
export function placeOf({ place, placeMessage }) {
  return placeMessage ? say(placeMessage) : place;
}
