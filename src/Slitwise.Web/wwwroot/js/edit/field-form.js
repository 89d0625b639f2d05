import { read, show, valueAt, withValue } from '../grid/fields.js';
import { input } from '../ui/controls.js';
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
    const box = input('', text => session.edit(withValue(session.job, field.path, read(field, text))),
      { id: place, 'data-key': place, 'aria-describedby': `${place}-note`, inputmode: field.kind === 'number' && 'decimal' }, 'change');
    return { place, box, label: h('label', { for: place }), note: h('small', { id: `${place}-note` }), shown: '' };
  });

  function update() {
    fieldsOf(session.job).forEach((field, i) => {
      const entry = boxes[i];
      const text = show(field, valueAt(session.job, field.path));
      const fault = session.document.faults.at(entry.place);
      // A box is left alone while its value stands, since the user may be typing in it.
      if (text !== entry.shown) entry.box.value = entry.shown = text;
      entry.box.ariaInvalid = String(fault !== undefined);
      entry.label.textContent = field.label;
      entry.note.textContent = fault ?? field.hint;
    });
  }

  return { element: h('div', { class: 'form' }, boxes.map(({ label, box, note }) => h('div', { class: 'field' }, label, box, note))), update };
}
