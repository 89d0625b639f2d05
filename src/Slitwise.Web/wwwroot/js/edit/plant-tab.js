import { locate } from '../job/fault-index.js';
import { t } from '../plan/rule-texts.js';
import { card } from '../ui/controls.js';
import { fill, h, whenChanged } from '../ui/dom.js';
import { faultStrip } from './fault-strip.js';
import { fieldForm } from './field-form.js';
import { firstCutFields, groupFields, policyFields, scheduleFields, slitterFields, unitFields } from './job-fields.js';
import { listAt, listEditor } from './list-editor.js';
import { materialLimits } from './material-limits.js';

/** @import { Session } from '../job/session.js' */

/** The rules of the mill: its cuts, processes and policies. @param {Session} session */
export function plantTab(session) {
  const firstCut = fieldForm(session, firstCutFields);
  const policy = fieldForm(session, policyFields);
  const units = fieldForm(session, unitFields);
  const schedule = fieldForm(session, scheduleFields);
  const groups = listEditor(session, t('Processes'), listAt('groups', groupFields));
  const slitters = listEditor(session, t('Slitters'), listAt('slitters', slitterFields));
  const materials = listEditor(session, t('Limits by material'), materialLimits);
  const faults = h('div', { class: 'pinned' });

  /** @param {Fault} fault */
  function reveal(fault) {
    const { section, row, key } = locate(fault);
    if (key === 'byMaterial') materials.grid.reveal(0, '');
    else if (section === 'groups' || section === 'slitters') ({ groups, slitters })[section].grid.reveal(row ?? 0, key);
    else [...element.querySelectorAll('input')].find(box => box.id.startsWith(fault.place))?.focus();
  }

  const drawFaults = whenChanged(() => {
    const { job } = session;
    const fieldsOf = (/** @type {string} */ section) =>
      section === 'groups' ? groupFields(job)
        : section === 'slitters' ? slitterFields(job)
        : [...firstCutFields(job), ...policyFields(job), ...scheduleFields(job)];
    fill(faults, faultStrip(session.document.faults.onTab('plant'), fieldsOf, reveal));
  });

  const element = h('div', { class: 'page stack' },
    card(t('First cut'), t('How a stock roll is slit. Leave it empty if you list slitters below.'), null, firstCut.element),
    card(t('Processes'), t('What intermediate rolls go through before they are slit again: rolling, coating, rewinding.'),
      groups.tools, groups.grid.element),
    card(t('Slitters'), t('Machines to choose from for the first cut, each with its own limits and cost.'),
      slitters.tools, slitters.grid.element),
    card(t('Limits by material'), t('Thick steel, say, takes fewer knives and more edge trim.'), materials.tools, materials.grid.element),
    h('div', { class: 'pair' },
      card(t('Runs and remnants'), '', null, policy.element),
      card(t('Units'), t('Labels only: nothing is converted.'), null, units.element)),
    card(t('Working time'), t('When the plant works. It sets the times of the runs, not which runs there are.'), null, schedule.element),
    faults);
  return {
    element,
    update() {
      for (const part of [firstCut, policy, units, schedule, groups, slitters, materials]) part.update();
      drawFaults(session.document.faults);
    },
  };
}
