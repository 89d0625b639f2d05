import { language, locale } from './language.js';

/** @type {Map<string, Intl.NumberFormat>} */
const formats = new Map();

/**
 * @param {number} value
 * @param {Intl.NumberFormatOptions} options
 */
function format(value, options) {
  const key = locale() + JSON.stringify(options);
  const formatter = formats.get(key) ?? new Intl.NumberFormat(locale(), options);
  formats.set(key, formatter);
  return formatter.format(value);
}

/** A width, or any number that the user gave: no digit is lost. @param {number} value */
export const exact = value => format(value, { maximumFractionDigits: 12, useGrouping: false });

/** @param {number} value */
export const amount = value => format(value, { maximumFractionDigits: Math.abs(value) >= 10_000 ? 0 : 2 });

/** @param {number} value */
export const money = value => format(value, { maximumFractionDigits: 2, minimumFractionDigits: Number.isInteger(value) ? 0 : 2 });

/** @param {number} share */
export const percent = share => format(share, { style: 'percent', minimumFractionDigits: 2, maximumFractionDigits: 2 });

/** @param {number} value */
export const seconds = value => `${format(value, { minimumFractionDigits: 1, maximumFractionDigits: 1 })} s`;

/** @param {string} time */
export const moment = time => new Date(time).toLocaleString(locale(), { dateStyle: 'medium', timeStyle: 'short' });

/**
 * @param {string} text
 * @param {string | null | undefined} unit
 */
export const withUnit = (text, unit) => unit ? `${text}\u00a0${unit}` : text;

/** How far a cost may be above the best possible. @param {number} cost @param {number} bound */
export const gap = (cost, bound) => cost === 0 ? 0 : Math.max(0, (cost - bound) / Math.abs(cost));

/**
 * Reads a number as it is written in the page's language, or a fraction such as `24 3/4`. The other language's
 * decimal mark is taken too, where it cannot be a thousands mark.
 * @param {string} text
 * @returns {number | null}
 */
export function parseNumber(text) {
  const fraction = /^(?:(\d+)[\s-]+)?(\d+)\/([1-9]\d*)"?$/.exec(text.trim());
  if (fraction) return Number(fraction[1] ?? 0) + Number(fraction[2]) / Number(fraction[3]);

  const compact = text.trim().replace(/(?<=\d)\s(?=\d{3}\b)/g, '');
  const grouped = language === 'pt' ? /^-?[1-9]\d{0,2}(\.\d{3})+(,\d+)?$/ : /^-?[1-9]\d{0,2}(,\d{3})+(\.\d+)?$/;
  const plain = (grouped.test(compact) ? compact.replaceAll(language === 'pt' ? '.' : ',', '') : compact).replace(',', '.');
  return /^-?(\d{1,15}(\.\d*)?|\.\d+)$/.test(plain) ? Number(plain) : null;
}
