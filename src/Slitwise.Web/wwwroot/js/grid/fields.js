// How a field of a job is shown and read. Text that cannot be read is kept as typed, and the server names the fault.
import { language, t } from '../text/language.js';
import { exact, parseNumber } from '../text/numbers.js';

/**
 * @typedef {object} Field
 * @property {string[]} path Where the value is in its row.
 * @property {string} label
 * @property {string} hint
 * @property {'text' | 'number' | 'limit' | 'choice' | 'flag' | 'date' | 'list' | 'numbers' | 'bands'} kind
 *   A limit is a number or "any". Bands are typed as 300-340; 810-825.
 * @property {number} [width] In pixels.
 * @property {[value: string, label: string][]} [choices] The values of a choice, or suggestions for a text.
 * @property {(row: Row) => unknown} [fallback] What an empty field stands for.
 * @property {boolean} [rare] Hidden while no row uses it, unless all columns are asked for.
 */

/**
 * @param {Row} row
 * @param {string[]} path
 * @returns {unknown}
 */
export function valueAt(row, [key, ...rest]) {
  const value = Object.hasOwn(row, key) ? row[key] : undefined;
  return rest.length === 0 ? value ?? undefined : isRow(value) ? valueAt(value, rest) : undefined;
}

/**
 * A copy of a row with one value set. Undefined removes the value, and with it any object that is left empty.
 * @template {Row} R
 * @param {R} row
 * @param {string[]} path
 * @param {unknown} value
 * @returns {R}
 */
export function withValue(row, [key, ...rest], value) {
  const old = valueAt(row, [key]);
  const next = rest.length === 0 ? value : withValue(isRow(old) ? old : {}, rest, value);
  const copy = { ...row, [key]: next };
  if (next === undefined || (isRow(next) && Object.keys(next).length === 0)) delete copy[key];
  return copy;
}

/**
 * @param {unknown} value
 * @returns {value is Row}
 */
export function isRow(value) {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/**
 * @param {Field} field
 * @param {unknown} value
 * @returns {string}
 */
export function show(field, value) {
  if (value === undefined) return '';
  if (typeof value === 'number') return exact(value);
  if (typeof value === 'boolean') return value ? t('yes') : t('no');
  if (Array.isArray(value)) return value.map(item => show(field, item)).join('; ');
  if (field.kind === 'bands' && isRow(value)) return `${show(field, value.from)}-${show(field, value.to)}`;
  if (field.kind === 'limit' && value === 'any') return t('any');
  if (field.kind === 'date' && language === 'pt') return String(value).replace(/^(\d{4})-(\d\d)-(\d\d)$/, '$3/$2/$1');
  return field.choices?.find(([choice]) => choice === value)?.[1] ?? String(value);
}

/**
 * @param {Field} field
 * @param {string} typed
 * @returns {unknown}
 */
export function read(field, typed) {
  const text = typed.trim();
  if (text === '') return undefined;
  switch (field.kind) {
    case 'text': return text;
    case 'number': return parseNumber(text) ?? text;
    case 'limit': return /^(any|livre)$/i.test(text) ? 'any' : parseNumber(text) ?? text;
    case 'flag':
      if (/^(y|yes|true|s|sim|verdadeiro|1)$/i.test(text)) return true;
      return /^(n|no|false|não|nao|falso|0)$/i.test(text) ? false : text;
    case 'list': return text.split(/[;,]/).map(item => item.trim()).filter(item => item !== '');
    case 'numbers': return itemsOf(text).map(item => parseNumber(item) ?? item);
    case 'bands': return itemsOf(text).map(readBand);
    case 'date': return readDate(text);
    case 'choice': return readChoice(field.choices ?? [], text);
  }
}

/** A comma may be a decimal mark, so it separates numbers only with a space after it. @param {string} text */
function itemsOf(text) {
  return text.split(/;|,\s/).map(item => item.trim()).filter(item => item !== '');
}

/** @param {string} text */
function readBand(text) {
  const ends = text.split(/[-–]/).map(end => parseNumber(end.trim()));
  return ends.length === 2 && ends.every(end => typeof end === 'number') ? { from: ends[0], to: ends[1] } : text;
}

/**
 * The choice with this name, or the only one that begins so.
 * @param {[string, string][]} choices
 * @param {string} text
 */
function readChoice(choices, text) {
  const lower = text.toLowerCase();
  const begun = choices.filter(names => names.some(name => name.toLowerCase().startsWith(lower)));
  return (choices.find(names => names.includes(text)) ?? (begun.length === 1 ? begun[0] : undefined))?.[0] ?? text;
}

/** In English 03/04/2027 could be either month, so only Portuguese has a spelling besides 2027-04-03. @param {string} text */
function readDate(text) {
  const parts = language === 'pt' ? /^(\d\d?)[/.-](\d\d?)[/.-](\d{4})$/.exec(text) : null;
  return parts ? `${parts[3]}-${parts[2].padStart(2, '0')}-${parts[1].padStart(2, '0')}` : text;
}
