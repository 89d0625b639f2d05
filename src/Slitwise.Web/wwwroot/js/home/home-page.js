import { api } from '../api.js';
import { importFile, importPaste } from '../import/import-dialog.js';
import { openPanelJobFile, panelStart } from '../panels/panel-start.js';
import { count, t } from '../text/language.js';
import { button } from '../ui/controls.js';
import { h } from '../ui/dom.js';
import { acceptDrops, chooseFiles } from '../ui/files.js';
import { icon } from '../ui/icons.js';
import { jobList } from './job-list.js';

/** @import { Text } from '../text/language.js' */

/** @type {Record<string, [title: Text, about: Text] | undefined>} */
const exampleTexts = {
  steel: ['Cold-rolled steel', 'Coils slit, rolled, then slit again.'],
  paper: ['Paper', 'A winder, and a rewinder for narrow reels.'],
  film: ['Plastic film', 'Orders by length, from parts of rolls.'],
  coated: ['Plated strip', 'Slit before rolling, before plating, and after.'],
  coils: ['Coil yard', 'Single coils, and orders by weight.'],
  yard: ['Rolling mill', 'A yard that the published methods can plan.'],
  centre: ['Service centre', 'Many materials, and orders that cannot all be met.'],
  sets: ['Film in sets', 'Rolls of a length, from a few jumbos.'],
  defects: ['Coils with defects', 'Bands to cut around, and a coil already rolled.'],
  bars: ['Bars', 'Profile cut to length with a saw.'],
};

/** The ways to start a job, and the jobs that are kept. */
export async function homePage() {
  const [info, jobs] = await Promise.all([api.info(), jobList()]);

  const element = h('main', {}, h('div', { class: 'page home stack' },
    h('div', {}, h('h1', {}, t('Plan your slitting')),
      h('p', { class: 'lead' }, t('From an order book to cut sheets, with the least trim and few knife changes.'))),
    h('div', { class: 'drop' },
      icon('upload'),
      h('div', { class: 'grow' }, h('h2', {}, t('Drop a spreadsheet here')),
        h('p', { class: 'muted' }, t('Excel, CSV or a Slitwise job file. You check the columns before anything is read in.'))),
      button(t('Choose a file'), async () => (await chooseFiles()).map(open), { class: 'primary' }),
      button(t('Paste cells'), () => importPaste(null, 'orders'), { icon: 'paste' }),
      button(t('Empty job'), () => start({ format: 1, units: { width: 'mm', weight: 'kg', length: 'm' }, stock: [], orders: [] }),
        { icon: 'add' })),
    !jobs.isEmpty && jobs.element,
    h('section', { class: 'stack' },
      h('h2', {}, t('Start from an example')),
      h('div', { class: `examples ${jobs.isEmpty ? '' : 'compact'}` }, info.examples.map(exampleCard))),
    panelStart(),
    jobs.isEmpty && jobs.element));
  acceptDrops(element, open);
  return element;
}

/** @param {File} file */
async function open(file) {
  if (!await openPanelJobFile(file)) await importFile(file, null, 'orders');
}

/** @param {Job} job */
async function start(job) {
  location.hash = `#/jobs/${(await api.createJob(job)).id}/orders`;
}

/** @param {ExampleEntry} example */
function exampleCard({ name, title, orders, phases }) {
  const texts = exampleTexts[name];
  return h('button', { type: 'button', class: 'example', on: { click: async () => start(await api.example(name)) } },
    h('span', { class: 'sketch', 'aria-hidden': 'true' },
      Array.from({ length: phases }, (_, phase) => h('i', { class: `phase-${phases - phase}` }))),
    h('b', {}, texts ? t(texts[0]) : title),
    texts && h('span', {}, t(texts[1])),
    h('small', {}, `${count(orders, '{n} order', '{n} orders')} · ${count(phases, '{n} phase', '{n} phases')}`));
}
