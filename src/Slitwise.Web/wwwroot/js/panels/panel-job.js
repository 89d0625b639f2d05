// What tells a panel job from one of rolls, and the routes that only panel jobs have.
import { send } from '../http.js';

/** @param {Job} job */
export const isPanelJob = job => 'sheets' in job;

/**
 * @param {Job} job
 * @param {string} key
 * @returns {Row[]}
 */
export const rowsOf = (job, key) => Array.isArray(job[key]) ? job[key] : none;

/** @type {Row[]} */
const none = [];

/** A shop that starts from nothing most likely has a beam saw or a table saw with a blade of about this kerf. @returns {Job} */
export const emptyPanelJob = () => ({ format: 1, unit: 'mm', saw: { stages: 3, kerf: 4 }, sheets: [], parts: [] });

export const panelApi = {
  /** @type {(planId: string) => Promise<PanelPlanView>} */
  planView: async planId => (await send('GET', `plans/${planId}/panel-view`)).json(),
  /** @type {(form: FormData) => Promise<ImportedCutList>} */
  import: async form => (await send('POST', 'imports/cut-list', form)).json(),
};
