import { importFile, importPaste } from '../import/import-dialog.js';
import { locate } from '../job/fault-index.js';
import { t } from '../text/language.js';
import { button, input, labelled } from '../ui/controls.js';
import { ask } from '../ui/dialog.js';
import { fill, h, whenChanged } from '../ui/dom.js';
import { chooseFiles } from '../ui/files.js';
import { faultStrip } from './fault-strip.js';
import { extraField, orderFields, stockFields } from './job-fields.js';
import { listAt, listEditor } from './list-editor.js';

/** @import { Session } from '../job/session.js' */

/**
 * The grid of orders or of stock.
 * @param {Session} session
 * @param {'orders' | 'stock'} key
 */
export function bookTab(session, key) {
  const fieldsOf = key === 'orders' ? orderFields : stockFields;
  const list = listAt(key, fieldsOf);
  const { grid, tools, update } = listEditor(session,
    key === 'orders' ? t('Orders') : t('Stock'), list, text => importPaste(session, key, text));
  const search = input('', text => grid.filter(text), { type: 'search', placeholder: t('Find'), 'aria-label': t('Find') });
  const faults = h('div');

  async function addColumn() {
    let name = '';
    const answer = await ask(t('Add a column of your own'), labelled(t('Name'), input('', text => name = text.trim())),
      [['cancel', t('Cancel')], ['add', t('Add'), 'primary']]);
    if (answer !== 'add' || name === '') return;
    const before = list.fields;
    list.fields = job => {
      const fields = before(job);
      return fields.some(({ path }) => path[1] === name) ? fields : [...fields, extraField(name)];
    };
    update();
  }

  /** @param {Fault} fault */
  function reveal(fault) {
    const { row = 0, key: column } = locate(fault);
    search.value = '';
    grid.filter('');
    grid.reveal(row, column);
  }

  const drawFaults = whenChanged(() => {
    const fields = fieldsOf(session.job);
    fill(faults, faultStrip(session.document.faults.onTab(key), () => fields, reveal));
  });

  const element = h('div', { class: 'book' },
    h('div', { class: 'toolbar' },
      search, tools, button(t('Add column'), addColumn, { icon: 'add', class: 'quiet' }),
      h('div', { class: 'grow' }),
      button(t('Paste cells'), () => importPaste(session, key), { icon: 'paste' }),
      button(t('Import a file'), async () => (await chooseFiles()).map(file => importFile(file, session, key)), { icon: 'upload' })),
    grid.element,
    faults);
  return {
    element,
    update() {
      update();
      drawFaults(session.document.faults);
    },
  };
}
