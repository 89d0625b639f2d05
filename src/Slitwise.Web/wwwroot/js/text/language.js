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
 * The `t` and `count` of one area of the page. They know the area's own texts, and the common ones of portuguese.js.
 * @template {Record<string, string>} Own
 * @param {Own} own The area's texts in Portuguese, by their English wording.
 */
export function withTexts(own) {
  /** @typedef {Text | (keyof Own & string)} Known */

  /**
   * @param {Known} text
   * @param {Record<string, string | number>} values What stands for each `{name}` in the text.
   */
  function t(text, values = {}) {
    const wording = language === 'pt' ? own[text] ?? portuguese[/** @type {Text} */ (text)] : text;
    return wording.replace(/\{(\w+)\}/g, (_, name) => String(values[name]));
  }

  /**
   * @param {number} n
   * @param {Known} one
   * @param {Known} many
   */
  function count(n, one, many) {
    return t(n === 1 ? one : many, { n: n.toLocaleString(locale()) });
  }

  return { t, count };
}

export const { t, count } = withTexts({});

/**
 * A message of the server, which comes in both languages.
 * @param {Message} message
 */
export function say(message) {
  return message[language];
}
