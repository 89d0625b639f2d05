import { say } from '../text/language.js';
import { button, iconButton, notice } from '../ui/controls.js';
import { h } from '../ui/dom.js';
import { columnLetter } from './sheet-panel.js';
import { count, t } from './texts.js';

const mostListed = 200;

/**
 * What an import has to say: its questions, each with its answers, then its faults, its warnings and its notes.
 * @param {ImportResult} imported
 * @param {(option: string) => void} answer
 */
export function remarksOn({ faults, notes }, answer) {
  const plain = faults.filter(fault => !fault.question);
  const warnings = notes.filter(note => note.isWarning);
  const others = notes.filter(note => !note.isWarning);
  const faultCount = h('b', {}, count(plain.length, '{n} fault', '{n} faults'));
  return [
    faults.map(fault => fault.question && question(fault, fault.question, answer)),
    plain.length > 0 && notice('bad', [faultCount, ' · ', t('Correct the choices below, or the file.'), cellList(plain)]),
    warnings.length > 0 && notice('warn', cellList(warnings)),
    others.length > 0 && h('details', { class: 'muted' },
      h('summary', {}, count(others.length, '{n} note on what was assumed', '{n} notes on what was assumed')), cellList(others)),
  ];
}

/**
 * The answers given so far, each of which can be taken back.
 * @param {string[]} options
 * @param {(option: string) => void} takeBack
 */
export function answersGiven(options, takeBack) {
  return options.length > 0 && h('div', { class: 'row import-answers' },
    h('span', { class: 'muted' }, t('Your answers, which are kept for the next file with these headers:')),
    options.map(option => h('span', { class: 'badge info' },
      option.replace(/^--/, ''), iconButton('close', t('Take back “{option}”', { option }), () => takeBack(option)))));
}

/**
 * @param {CellFault} fault
 * @param {Message} asked
 * @param {(option: string) => void} answer
 */
function question(fault, asked, answer) {
  const capitalised = (/** @type {string} */ text) => text.charAt(0).toUpperCase() + text.slice(1);
  const buttons = fault.answers.map(({ meaning, option }) => button(capitalised(say(meaning)), () => answer(option)));
  return notice('warn',
    [h('p', {}, h('b', {}, placeOf(fault)), ' ', say(asked), '.'), h('div', { class: 'row import-question' }, buttons)]);
}

/** @param {CellFault[]} faults */
function cellList(faults) {
  // Where the command line names an option, the dialog has a control.
  const cause = (/** @type {CellFault} */ fault) => say(fault.message).replace(/; [^;]*--[a-z].*$/, '');
  return h('ul', { class: 'faults', tabindex: 0 },
    faults.slice(0, mostListed).map(fault => h('li', {}, h('b', {}, placeOf(fault)), ' ', cause(fault))));
}

/** @param {CellFault} fault */
function placeOf({ sheet, row, column, header }) {
  return [sheet, row !== null && t('row {n}', { n: row }), header || (column !== null && columnLetter(column))].filter(Boolean).join(', ');
}
