import { causeOf, placeOf } from '../text/faults.js';
import { h } from './dom.js';
import { icon } from './icons.js';

/** @import { Child, Props } from './dom.js' */
/** @import { IconName } from './icons.js' */

/**
 * @param {string} label
 * @param {() => unknown} action
 * @param {Props & { icon?: IconName, class?: string }} props
 */
export function button(label, action, { icon: name, class: kind = '', ...props } = {}) {
  return h('button', { type: 'button', class: `button ${kind}`, on: { click: () => action() }, ...props }, name && icon(name), label);
}

/**
 * @param {IconName} name
 * @param {string} label
 * @param {() => unknown} action
 * @param {Props} props
 */
export function iconButton(name, label, action, props = {}) {
  return button('', action, { icon: name, class: 'quiet square', title: label, 'aria-label': label, ...props });
}

/**
 * @param {[value: string, label: string][]} options
 * @param {string} chosen
 * @param {(value: string) => unknown} onChoose
 * @param {Props} props
 */
export function select(options, chosen, onChoose, props = {}) {
  const element = h('select', props, options.map(([value, label]) => h('option', { value, selected: value === chosen }, label)));
  element.addEventListener('change', () => onChoose(element.value));
  return element;
}

/**
 * @param {string} value
 * @param {(value: string) => unknown} onInput
 * @param {Props} props
 * @param {'input' | 'change'} event Whether to report each keystroke, or only the finished text.
 */
export function input(value, onInput, props = {}, event = 'input') {
  const element = h('input', { type: 'text', value, autocomplete: 'off', ...props });
  element.addEventListener(event, () => onInput(element.value));
  return element;
}

/**
 * @param {string} label
 * @param {boolean} checked
 * @param {(checked: boolean) => unknown} onToggle
 * @param {Props} props
 */
export function checkbox(label, checked, onToggle, props = {}) {
  const box = h('input', { type: 'checkbox', checked, ...props });
  box.addEventListener('change', () => onToggle(box.checked));
  return h('label', { class: 'check' }, box, label);
}

/**
 * @param {string} label
 * @param {Child[]} control
 */
export function labelled(label, ...control) {
  return h('label', { class: 'field' }, h('span', {}, label), ...control);
}

/**
 * @param {'info' | 'good' | 'warn' | 'bad'} tone
 * @param {Child} content
 * @param {Child[]} actions
 */
export function notice(tone, content, ...actions) {
  return h('div', { class: `notice ${tone}` },
    icon(tone === 'good' ? 'check' : tone === 'info' ? 'lock' : 'warning'), h('div', { class: 'grow' }, content), ...actions);
}

/**
 * @param {string} title
 * @param {string} about
 * @param {Child} actions
 * @param {Child[]} content
 */
export function card(title, about, actions, ...content) {
  return h('section', { class: 'card' },
    h('header', {}, h('div', { class: 'grow' }, h('h2', {}, title), about && h('p', { class: 'muted' }, about)), actions), ...content);
}

/**
 * @param {IconName} name
 * @param {string} title
 * @param {string} about
 * @param {Child[]} actions
 */
export function emptyState(name, title, about, ...actions) {
  return h('div', { class: 'empty' }, icon(name), h('h2', {}, title), h('p', { class: 'muted' }, about), ...actions);
}

/** @param {Fault[]} faults */
export function faultList(faults) {
  return h('ul', { class: 'faults', tabindex: 0 }, faults.map(fault => h('li', {}, h('b', {}, placeOf(fault)), ' ', causeOf(fault))));
}
