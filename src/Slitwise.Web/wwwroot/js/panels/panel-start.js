// The home page's ways to start a panel job.
import { api } from '../api.js';
import { isRow } from '../grid/fields.js';
import { button } from '../ui/controls.js';
import { h } from '../ui/dom.js';
import { acceptDrops, chooseFiles } from '../ui/files.js';
import { icon } from '../ui/icons.js';
import { importCutList, startPanelJob } from './cut-list-dialog.js';
import { emptyPanelJob, isPanelJob } from './panel-job.js';
import { t } from './texts.js';

export function panelStart() {
  const open = (/** @type {File} */ file) => importCutList(file, null, 'parts');
  const about = h('p', { class: 'muted' }, t('Rectangular parts from sheets, on a panel saw.'));
  const zone = h('div', { class: 'drop cut-list' },
    icon('sheets'),
    h('div', { class: 'grow' }, h('h2', {}, t('Drop a cut list here')), about),
    button(t('Open a cut list'), async () => (await chooseFiles()).map(open), { icon: 'upload' }),
    button(t('Try a kitchen'), async () => startPanelJob(await api.example('panels'))),
    button(t('New cut list'), () => startPanelJob(emptyPanelJob()), { icon: 'add' }));
  acceptDrops(zone, open);

  // The page around it would take the file for an order book of rolls.
  for (const type of ['dragover', 'drop']) zone.addEventListener(type, event => event.stopPropagation());
  return h('section', { class: 'stack' }, h('h2', {}, t('Panels, boards and plates')), zone);
}

/** Opens a file that was given as one of rolls, if it is the job file of a panel job. Tells whether it was. @param {File} file */
export async function openPanelJobFile(file) {
  const job = /\.json$/i.test(file.name) ? await new Response(file).json().catch(() => null) : null;
  if (!isRow(job) || !isPanelJob(job)) return false;
  await startPanelJob(job);
  return true;
}
