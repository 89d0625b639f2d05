import { api } from '../api.js';
import { t } from '../daily/texts.js';
import { language } from '../text/language.js';
import { button, checkbox, labelled, select } from '../ui/controls.js';
import { openDialog } from '../ui/dialog.js';
import { h } from '../ui/dom.js';
import { saveFile } from '../ui/files.js';
import { icon } from '../ui/icons.js';

/** @typedef {[title: string, about: string, ending: string, path: () => string]} Download */

/**
 * Offers every output of a kept plan.
 * @param {PlanEntry} plan
 * @param {string} jobName
 * @param {() => [title: string, about: string, format: string][]} [ownReports] For a plan that is not one of rolls.
 * @returns {Promise<unknown>} Settled once the dialog is closed.
 */
export function openDownloads(plan, jobName, ownReports) {
  const choices = {
    language: String(language),
    paper: localStorage.getItem('paper') ?? 'a4',
    labels: 'true',
    costs: localStorage.getItem('costs') ?? 'true',
  };
  const report = (/** @type {string} */ format) => () => `/report.${format}?${new URLSearchParams(choices)}`;

  /** @type {Download[]} */
  const documents = [
    [t('Plan file'), t('For the command line and other programs.'), 'plan.json', () => ''],
    [t('Job file'), t('The job as it was when this plan was made.'), 'job.json', () => '/job'],
  ];
  /** @type {Download[] | undefined} */
  const own = ownReports?.().map(([title, about, format]) => [title, about, format, report(format)]);
  /** @type {Download[]} */
  const files = own ? [...own, ...documents] : [
    [t('Cut sheets'), t('For the floor: sequence, knife positions and labels.'), 'pdf', report('pdf')],
    [t('Report'), t('One page to read or send, with every pattern.'), 'html', report('html')],
    [t('Workbook'), t('Strips, intermediates, runs, orders and stock.'), 'xlsx', report('xlsx')],
    [t('Strips'), t('For the ERP: one row for each strip.'), 'csv', report('csv')],
    [t('Drawing'), t('Every run to scale.'), 'svg', report('svg')],
    ...documents,
    [t('Stock afterwards'), t('What is left, with remnants, to start the next job from.'), 'stock.json', () => '/stock-after'],
  ];

  /** @type {HTMLDialogElement} */
  const dialog = openDialog(t('Download'), [
    h('div', { class: 'downloads' }, files.map(([title, about, ending, path]) => h('button', {
      type: 'button', class: 'download',
      on: { click: async () => saveFile(await api.planFile(plan.id, path()), `${jobName} ${plan.number}.${ending}`) },
    },
    h('span', { class: 'badge' }, ending.replace(/.*\./, '').toUpperCase()),
    h('span', { class: 'grow' }, h('b', {}, title), h('small', {}, about)),
    icon('download')))),
    h('div', { class: 'row' },
      labelled(t('Language'), select([['en', 'English'], ['pt', 'Português']], choices.language, code => choices.language = code)),
      labelled(t('Paper size'),
        select([['a4', 'A4'], ['letter', t('Letter')]], choices.paper, paper => localStorage.setItem('paper', choices.paper = paper))),
      checkbox(t('Labels in the PDF'), true, checked => choices.labels = String(checked))),
    !own && checkbox(t('Show costs on the papers'), choices.costs === 'true',
      checked => localStorage.setItem('costs', choices.costs = String(checked))),
  ], button(t('Done'), () => dialog.close()));
  return new Promise(resolve => dialog.addEventListener('close', resolve));
}
