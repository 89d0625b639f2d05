// The routes for cuts, the next job, sequences, updates and the store.
import { send } from '../http.js';

/** @param {Parameters<typeof send>} request */
const json = async (...request) => (await send(...request)).json();

export const dailyApi = {
  /** @type {(planId: string) => Promise<FloorView>} */
  cuts: planId => json('GET', `plans/${planId}/cuts`),
  /** @type {(planId: string, marks: CutMark[]) => Promise<FloorView>} */
  mark: (planId, marks) => json('POST', `plans/${planId}/cuts`, { marks }),
  /** @type {(planId: string, code: string) => Promise<LabelView[]>} */
  findLabel: (planId, code) => json('GET', `plans/${planId}/labels?${new URLSearchParams({ code })}`),
  /** @type {(planId: string) => Promise<NextJob>} */
  previewNextJob: planId => json('GET', `plans/${planId}/next-job`),
  /** @type {(planId: string, name: string) => Promise<NextJob>} */
  startNextJob: (planId, name) => json('POST', `plans/${planId}/next-job`, { name }),
  /** @type {(planId: string, change: { urgentFirst: true } | { run: number, place: number }) => Promise<PlanEntry>} */
  resequence: (planId, change) => json('POST', `plans/${planId}/sequence`, change),

  /** @type {(jobId: string, job: Job, choices: UpdateChoices) => Promise<JobUpdate>} */
  previewUpdate: (jobId, job, choices) => json('POST', `jobs/${jobId}/updates`, { job, ...choices }),
  /** @type {(jobId: string) => Promise<Misfit[]>} */
  misfits: jobId => json('GET', `jobs/${jobId}/misfits`),

  /** @type {(query: Record<string, string>) => Promise<{ jobs: JobEntry[], total: number }>} */
  async findJobs(query) {
    const response = await send('GET', `jobs?${new URLSearchParams(query)}`);
    return { jobs: await response.json(), total: Number(response.headers.get('X-Total-Count')) };
  },
  archive: (/** @type {string} */ jobId, /** @type {boolean} */ archived) => send('PATCH', `jobs/${jobId}`, { archived }),
  backUp: async () => (await send('GET', 'store/backup')).blob(),
  /** @type {(file: File) => Promise<{ jobs: number }>} */
  restore: file => json('PUT', 'store/backup', new Blob([file], { type: 'application/vnd.sqlite3' })),
};
