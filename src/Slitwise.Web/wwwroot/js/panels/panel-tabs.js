// The tabs of a panel job's page, and the three in which it is edited.
import { faultStrip } from '../edit/fault-strip.js';
import { fieldForm } from '../edit/field-form.js';
import { listEditor } from '../edit/list-editor.js';
import { valueAt, withValue } from '../grid/fields.js';
import { locate } from '../job/fault-index.js';
import { button, card, input, labelled, select } from '../ui/controls.js';
import { fill, h, whenChanged } from '../ui/dom.js';
import { chooseFiles } from '../ui/files.js';
import { importCutList, pasteCutList } from './cut-list-dialog.js';
import { groupFields, partFields, sawFields, sheetFields } from './panel-fields.js';
import { rowsOf } from './panel-job.js';
import { panelPlanTab } from './panel-plan-tab.js';
import { t } from './texts.js';

/** @import { List } from '../edit/list-editor.js' */
/** @import { Tab } from '../job/job-page.js' */
/** @import { Session } from '../job/session.js' */

/**
 * @param {Session} session
 * @returns {Tab[]}
 */
export function panelTabs(session) {
  return [
    { name: 'parts', label: t('Parts'), size: () => rowsOf(session.job, 'parts').length, make: () => listTab(session, 'parts') },
    { name: 'sheets', label: t('Sheets'), size: () => rowsOf(session.job, 'sheets').length, make: () => listTab(session, 'sheets') },
    { name: 'plant', label: t('Saw'), make: () => sawTab(session) },
    { name: 'plan', label: t('Plan'), make: () => panelPlanTab(session) },
  ];
}

/**
 * @param {string} key
 * @param {List['fields']} fields
 * @returns {List}
 */
function listOf(key, fields) {
  return {
    rows: job => rowsOf(job, key),
    withRows: (job, rows) => withValue(job, [key], rows),
    fields,
    place: (_, row) => `${key}[${row}]`,
  };
}

/**
 * @param {Session} session
 * @param {'parts' | 'sheets'} key
 */
function listTab(session, key) {
  const list = listOf(key, key === 'parts' ? partFields : sheetFields);
  const editor = listEditor(session, key === 'parts' ? t('Parts') : t('Sheets'), list, text => pasteCutList(session, key, text));
  const search = input('', text => editor.grid.filter(text), { type: 'search', placeholder: t('Find'), 'aria-label': t('Find') });
  const faults = h('div');
  const fieldsOfList = () => list.fields(session.job);
  const drawFaults = whenChanged(() => fill(faults, faultStrip(session.document.faults.onTab(key), fieldsOfList, fault => {
    editor.grid.filter(search.value = '');
    editor.grid.reveal(locate(fault).row ?? 0, locate(fault).key);
  })));
  const chooseFile = async () => (await chooseFiles()).map(file => importCutList(file, session, key));
  const toolbar = h('div', { class: 'toolbar' },
    search, editor.tools, h('div', { class: 'grow' }),
    button(t('Paste cells'), () => pasteCutList(session, key), { icon: 'paste' }),
    button(t('Import a file'), chooseFile, { icon: 'upload' }));
  return {
    element: h('div', { class: 'book' }, toolbar, editor.grid.element, faults),
    update() {
      editor.update();
      drawFaults(session.document.faults);
    },
  };
}

/** @param {Session} session */
function sawTab(session) {
  const choices = h('div', { class: 'form saw-choices' });
  const sizes = fieldForm(session, sawFields);
  const groups = listEditor(session, t('Strip groups'), listOf('groups', groupFields));
  const faults = h('div', { class: 'pinned' });

  /**
   * @param {string} key
   * @param {string} label
   * @param {[value: string | number | boolean, label: string][]} options The first is what the saw does by default.
   */
  function choice(key, label, options) {
    const chosen = String(valueAt(session.job, ['saw', key]) ?? options[0][0]);
    const choose = (/** @type {string} */ text) =>
      session.edit(withValue(session.job, ['saw', key], options.find(([value]) => String(value) === text)?.[0]));
    return labelled(label, select(options.map(([value, name]) => [String(value), name]), chosen, choose, { 'data-key': `saw.${key}` }));
  }

  const drawChoices = whenChanged(() => fill(choices,
    choice('stages', t('Stages'), [[2, t('2: a block is one part')], [3, t('3: a block is ripped again')]]),
    choice('exact', t('Trimming'), [[false, t('A last cut may take off waste')], [true, t('None: exact sizes only')]]),
    choice('direction', t('Strips run'),
      [['either', t('Either way')], ['along', t('Along the length')], ['across', t('Across the width')]])));

  /** @param {Fault} fault */
  function reveal(fault) {
    const { section, row = 0, key } = locate(fault);
    if (section === 'groups') groups.grid.reveal(row, key);
    else document.getElementById(fault.place)?.focus();
  }

  const fieldsOf = (/** @type {string} */ section) => section === 'groups' ? groupFields(session.job) : sawFields(session.job);
  const drawFaults = whenChanged(() => fill(faults, faultStrip(session.document.faults.onTab('plant'), fieldsOf, reveal)));
  const aboutSaw = t('Every cut runs from edge to edge. A sheet is ripped into strips, and a strip is cut across into blocks.');
  const aboutGroups = t('Processes that whole strips go through, such as edge banding. Most shops need none.');
  return {
    element: h('div', { class: 'page stack' },
      card(t('Saw'), aboutSaw, null, choices, sizes.element),
      card(t('Strip groups'), aboutGroups, groups.tools, groups.grid.element),
      faults),
    update() {
      drawChoices(session.job.saw);
      sizes.update();
      groups.update();
      drawFaults(session.document.faults);
    },
  };
}
