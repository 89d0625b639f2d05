// The routes of the HTTP API, with their types.
import { events, send } from './http.js';

/**
 * @param {Parameters<typeof send>} request
 */
const json = async (...request) => (await send(...request)).json();

/** @type {Promise<ServerInfo> | undefined} */
let info;

export const api = {
  info: () => info ??= json('GET', 'info').catch(error => {
    info = undefined;
    throw error;
  }),
  /** @type {(name: string) => Promise<Job>} */
  example: name => json('GET', `examples/${name}`),

  /** @type {(id: string) => Promise<SavedJob>} */
  job: id => json('GET', `jobs/${id}`),
  /** @type {(job: Job) => Promise<SavedJob>} */
  createJob: job => json('POST', 'jobs', job),
  /** @type {(id: string, revision: number, job: Job) => Promise<SavedJob>} */
  saveJob: (id, revision, job) => json('PUT', `jobs/${id}`, job, { headers: { 'If-Match': `"${revision}"` } }),
  deleteJob: (/** @type {string} */ id) => send('DELETE', `jobs/${id}`),

  /** @type {(form: FormData) => Promise<ImportResult>} */
  import: form => json('POST', 'imports', form),

  /** @type {(request: SolveRequest & { jobId: string }) => Promise<Solve>} */
  submit: request => json('POST', 'solves', request),
  /** @type {(jobId: string) => Promise<Solve[]>} */
  unfinishedSolves: jobId => json('GET', `solves?jobId=${jobId}`),
  cancel: (/** @type {string} */ id) => send('POST', `solves/${id}/cancel`),
  /** @type {(id: string, signal: AbortSignal) => AsyncGenerator<Solve>} */
  async *follow(id, signal) {
    for await (const data of events(`solves/${id}/events`, signal)) yield JSON.parse(data);
  },

  /** @type {(jobId: string) => Promise<PlanEntry[]>} */
  plans: jobId => json('GET', `jobs/${jobId}/plans`),
  /** @type {(id: string) => Promise<PlanView>} */
  planView: id => json('GET', `plans/${id}/view`),
  renamePlan: (/** @type {string} */ id, /** @type {string} */ name) => send('PATCH', `plans/${id}`, { name }),
  deletePlan: (/** @type {string} */ id) => send('DELETE', `plans/${id}`),
  /** @type {(id: string) => Promise<Job>} */
  jobOfPlan: id => json('GET', `plans/${id}/job`),
  /** @type {(id: string, part: string) => Promise<Blob>} */
  planFile: async (id, part) => (await send('GET', `plans/${id}${part}`)).blob(),
  /** @type {(jobId: string, runs: Run[]) => Promise<Draft>} */
  tryRuns: (jobId, runs) => json('POST', `jobs/${jobId}/drafts`, { runs }),
  /** @type {(jobId: string, runs: Run[]) => Promise<PlanEntry>} */
  keepRuns: (jobId, runs) => json('POST', `jobs/${jobId}/plans`, { runs }),
};
