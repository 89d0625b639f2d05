// The library words its faults and reasons in English. Those that a planner meets are put into Portuguese here.
import { language, t } from './language.js';
import { serverPhrases } from './server-phrases.js';

const longest = 600;
const slot = /\{([#*]?)\}/g;

const rules = serverPhrases.map(([english, portuguese]) => {
  const pattern = english.replace(/[.+?()[\]]/g, '\\$&').replace(slot, (_, kind) => kind === '#' ? '(-?[\\d,]*\\d(?:\\.\\d+)?)' : '(.+?)');
  return { pattern: new RegExp(`^${pattern}$`, 's'), portuguese };
});

/**
 * A message of the server in the page's language. One that no phrase matches stays in English.
 * @param {string} message
 */
export function serverText(message) {
  // The grids number their rows from 1.
  const [, start, index] = /^(.* is already the id of )\w+\[(\d+)\]$/s.exec(message) ?? [];
  const text = start ? start + t('row {n}', { n: Number(index) + 1 }) : message;
  return language === 'pt' && text.length <= longest ? translate(text) : text;
}

/**
 * @param {string} text
 * @returns {string}
 */
function translate(text) {
  for (const { pattern, portuguese } of rules) {
    const parts = pattern.exec(text)?.slice(1);
    if (!parts) continue;
    return portuguese.replace(slot, (_, kind) => {
      const part = parts.shift() ?? '';
      return kind === '*' ? translate(part) : kind === '#' ? part.replace(/[.,]/g, mark => mark === '.' ? ',' : '.') : part;
    });
  }
  return text;
}
