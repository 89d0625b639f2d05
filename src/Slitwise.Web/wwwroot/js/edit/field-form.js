import { read, show, valueAt, withValue } from '../grid/fields.js';
import { input, select } from '../ui/controls.js';
import { h } from '../ui/dom.js';

/** @import { Field } from '../grid/fields.js' */
/** @import { Session } from '../job/session.js' */

/**
 * Boxes for single values of the job, each with its hint or its fault below.
 * @param {Session} session
 * @param {(job: Job) => Field[]} fieldsOf
 */
export function fieldForm(session, fieldsOf) {
  const boxes = fieldsOf(session.job).map(field => {
    const place = field.path.join('.');
    const set = (/** @type {string} */ text) => session.edit(withValue(session.job, field.path, read(field, text)));
    const props = { id: place, 'data-key': place, 'aria-describedby': `${place}-note` };
    const usual = show(field, field.fallback?.({}));
    const unusual = show(field, !field.fallback?.({}));
    const box = field.kind === 'flag'
      ? select([['', usual], [unusual, unusual]], '', set, props)
      : input('', set, { ...props, placeholder: usual, inputmode: field.kind === 'number' && 'decimal' }, 'change');
    return { place, box, label: h('label', { for: place }), note: h('small', { id: `${place}-note` }), shown: '' };
  });

  function update() {
    fieldsOf(session.job).forEach((field, i) => {
      const entry = boxes[i];
      const value = valueAt(session.job, field.path);
      const text = field.kind === 'flag' && value === field.fallback?.({}) ? '' : show(field, value);
      const fault = session.document.faults.at(entry.place);
      // A box is left alone while its value stands, since the user may be typing in it.
      if (text !== entry.shown) entry.box.value = entry.shown = text;
      entry.box.ariaInvalid = String(fault !== undefined);
      entry.label.textContent = field.label;
      entry.note.textContent = fault ?? field.hint;
    });
  }

  return {
    element: h('div', { class: 'form' }, boxes.map(({ label, box, note }) => h('div', { class: 'field' }, label, box, note))),
    update,
  };
}
