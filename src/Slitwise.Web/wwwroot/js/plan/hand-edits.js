import { api } from '../api.js';
import { resequence } from '../daily/sequence.js';
import { locate } from '../job/fault-index.js';
import { t } from '../text/language.js';
import { markLocks, matchLocks, unnumbered, withLocks } from './locks.js';
import { editPattern } from './pattern-editor.js';

/** @import { Session } from '../job/session.js' */

/** What a planner does to the plan on view. A changed run is locked, so that re-planning keeps it. */
export class HandEdits {
  #session;

  /** @param {Session} session */
  constructor(session) {
    this.#session = session;
  }

  get runs() {
    const { draft, view } = this.#session.plans;
    return draft?.runs ?? view?.runs.map(({ run, number }) => ({ ...run, number })) ?? [];
  }

  get locks() { return matchLocks(this.#session.job, this.runs); }

  /** @param {number} index */
  toggleLock(index) {
    const lock = this.locks[index];
    this.#session.edit(withLocks(this.#session.job, [lock], lock ? [] : [this.runs[index]]));
  }

  /** @param {Run[]} locks */
  unlock(locks) {
    this.#session.edit(withLocks(this.#session.job, locks, []));
  }

  /** @param {number} index The length of the plan, for a new run. */
  async edit(index) {
    if (!await this.#canCheck()) return;
    const { job } = this.#session;
    const lock = this.locks.at(index);
    const slitter = job.slitters?.[0]?.id;
    const blank = { stock: String(job.stock?.[0].id), count: 1, pieces: [], slitter: typeof slitter === 'string' ? slitter : undefined };
    const old = this.runs.at(index);
    const title = old ? t('Change run {n}', { n: this.#session.plans.view?.runs.at(index)?.number ?? index + 1 }) : t('Add a run');
    const edited = await editPattern(this.#session, title, unnumbered(old ?? blank), (job.locked ?? []).filter(other => other !== lock));
    const run = edited && unnumbered(edited);
    if (run) await this.#commit(withLocks(job, [lock], [run]), this.runs.toSpliced(index, 1, run));
  }

  /**
   * Moves a run to another place in the sequence. Both count from 0.
   * @param {number} from
   * @param {number} to
   */
  async move(from, to) {
    const run = this.runs[from];
    if (this.#session.plans.draft) await this.#commit(this.#session.job, this.runs.toSpliced(from, 1).toSpliced(to, 0, run));
    else await resequence(this.#session, { run: Number(run.number), place: to + 1 });
  }

  /** @param {number} index */
  async remove(index) {
    if (await this.#canCheck()) await this.#commit(withLocks(this.#session.job, [this.locks[index]], []), this.runs.toSpliced(index, 1));
  }

  /** Keeps the draft as a plan of the job. */
  async keep() {
    const session = this.#session;
    if (!await session.ready()) return;
    const kept = await api.keepRuns(session.id, markLocks(session.job, this.runs));
    await session.plans.refresh();
    await session.showPlan(kept.id);
  }

  /** Judges the draft again, after the job has changed. */
  async recheck() {
    const { id, job, plans, document: saved } = this.#session;
    const { draft } = plans;
    if (!draft || saved.fingerprint === null) return;
    const judged = await api.tryRuns(id, markLocks(job, draft.runs));
    if (plans.draft === draft) await plans.show(plans.currentId, judged);
  }

  /** Drops the draft, and the locks on runs that only it has. */
  discard() {
    const session = this.#session;
    const kept = session.plans.kept?.runs.map(({ run }) => run) ?? [];
    const staying = matchLocks(session.job, kept);
    session.edit(withLocks(session.job, this.locks.filter(lock => !staying.includes(lock)), []), null);
  }

  // A fault in a locked run must not stand in the way of mending that run.
  async #canCheck() {
    const { document: saved } = this.#session;
    return (await saved.flush() && saved.faults.all.every(fault => locate(fault).section === 'locked')) || this.#session.ready();
  }

  /**
   * @param {Job} job
   * @param {Run[]} runs
   */
  async #commit(job, runs) {
    this.#session.edit(job, await api.tryRuns(this.#session.id, markLocks(job, runs)));
  }
}
