import { t } from '../text/language.js';
import { button, iconButton } from './controls.js';
import { h } from './dom.js';

/** @import { Child } from './dom.js' */

/**
 * Shows a modal dialog, which leaves the page when it closes.
 * @param {string} title
 * @param {Child} content
 * @param {Child} actions
 * @param {'narrow' | 'wide'} size
 */
export function openDialog(title, content, actions, size = 'narrow') {
  /** @type {HTMLDialogElement} */
  const dialog = h('dialog', { class: size, 'aria-label': title, on: { close: () => dialog.remove() } },
    h('h2', {}, title),
    h('div', { class: 'dialog-body' }, content),
    h('footer', {}, actions),
    iconButton('close', t('Close'), () => dialog.close(), { class: 'quiet square dismiss' }));
  document.body.append(dialog);
  dialog.showModal();
  return dialog;
}

/**
 * Asks a question. The answer is null if the dialog is dismissed.
 * @template {string} T
 * @param {string} title
 * @param {Child} content
 * @param {[answer: T, label: string, kind?: string][]} answers
 * @returns {Promise<T | null>}
 */
export function ask(title, content, answers) {
  return new Promise(resolve => {
    const dialog = openDialog(title, content, answers.map(([answer, label, kind]) => button(label, () => {
      dialog.close();
      resolve(answer);
    }, { class: kind })));
    dialog.addEventListener('close', () => resolve(null));
    dialog.addEventListener('keydown', event => {
      if (event.key !== 'Enter' || !(event.target instanceof HTMLInputElement)) return;
      event.preventDefault();
      dialog.querySelector('footer .primary')?.dispatchEvent(new Event('click'));
    });
  });
}

/**
 * @param {string} title
 * @param {string} consequence
 */
export async function confirmDelete(title, consequence) {
  return await ask(title, h('p', {}, consequence), [['no', t('Cancel')], ['yes', t('Delete'), 'danger']]) === 'yes';
}
