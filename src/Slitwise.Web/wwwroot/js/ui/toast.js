import { t } from '../text/language.js';
import { iconButton, notice } from './controls.js';
import { h } from './dom.js';

const region = h('div', { class: 'toasts', role: 'status' });
document.body.append(region);

/**
 * A passing message. Bad news stays until it is dismissed.
 * @param {string} message
 * @param {'good' | 'warn' | 'bad'} tone
 */
export function toast(message, tone = 'good') {
  /** @type {HTMLElement} */
  const element = notice(tone, message, iconButton('close', t('Close'), () => element.remove()));
  region.replaceChildren(element);
  if (tone !== 'bad') setTimeout(() => element.remove(), 5000);
}
