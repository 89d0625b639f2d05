// The English text is the key of its translation, so the type check finds any text that lacks one.
import { portuguese } from './portuguese.js';

/** @typedef {keyof typeof portuguese} Text */

/** @type {'en' | 'pt'} */
export let language = (localStorage.getItem('language') ?? navigator.language).startsWith('pt') ? 'pt' : 'en';

/** @param {string} code */
export function setLanguage(code) {
  language = code === 'pt' ? 'pt' : 'en';
  localStorage.setItem('language', language);
}

export function locale() {
  return language === 'pt' ? 'pt-BR' : 'en-GB';
}

/**
 * @param {Text} text
 * @param {Record<string, string | number>} values What stands for each `{name}` in the text.
 */
export function t(text, values = {}) {
  return (language === 'pt' ? portuguese[text] : text).replace(/\{(\w+)\}/g, (_, name) => String(values[name]));
}

/**
 * @param {number} n
 * @param {Text} one
 * @param {Text} many
 */
export function count(n, one, many) {
  return t(n === 1 ? one : many, { n: n.toLocaleString(locale()) });
}
