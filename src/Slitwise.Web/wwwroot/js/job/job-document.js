import { api } from '../api.js';
import { withLimitFaults } from '../edit/order-limits.js';
import { ApiError } from '../http.js';
import { FaultIndex } from './fault-index.js';

const saveDelay = 250;
const retryDelay = 3000;

/** A job being edited. Each change is saved soon after, and the server answers with the job's faults. */
export class JobDocument {
  /** Why the last save failed. A status of 412 or 404 means that someone else changed or deleted the job. @type {ApiError | null} */
  failure = null;
  /** @type {Promise<void>} */
  #saving = Promise.resolve();
  #timer = 0;
  #saved;
  #changed;

  /**
   * @param {SavedJob} saved
   * @param {() => void} changed
   */
  constructor(saved, changed) {
    this.#saved = saved;
    this.#changed = changed;
    this.job = saved.job;
    this.faults = new FaultIndex(withLimitFaults(saved.job, saved.faults));
  }

  /** The same for two jobs that differ only in name and locked runs; null for a job with faults. */
  get fingerprint() { return this.#saved.fingerprint; }

  get isSaved() { return this.job === this.#saved.job; }

  get inConflict() { return this.failure?.status === 412 || this.failure?.status === 404; }

  /** @param {Job} job */
  set(job) {
    this.job = job;
    this.#saveIn(saveDelay);
  }

  /** Saves now, and tells whether all is saved. */
  async flush() {
    clearTimeout(this.#timer);
    await (this.#saving = this.#saving.then(() => this.#save()));
    return this.failure === null;
  }

  /** Gives up the changes here for what the server holds. */
  async takeTheirs() {
    const theirs = await api.job(this.#saved.id);
    this.job = theirs.job;
    this.#accept(theirs);
  }

  /** Takes what the server holds if someone else has saved since, unless there are changes here. Tells whether it did. */
  async catchUp() {
    const theirs = await api.job(this.#saved.id);
    if (theirs.revision <= this.#saved.revision || !this.isSaved) return false;
    this.job = theirs.job;
    this.#accept(theirs);
    return true;
  }

  /** Replaces what the server holds with the job as it is here. */
  async keepMine() {
    this.#accept(await api.job(this.#saved.id));
    await this.flush();
  }

  /** Drops what is not saved, and saves no more. */
  abandon() {
    clearTimeout(this.#timer);
    this.job = this.#saved.job;
    this.failure = null;
  }

  /** @param {number} delay */
  #saveIn(delay) {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.flush(), delay);
  }

  async #save() {
    if (this.inConflict) return;
    if (this.isSaved) return this.#accept(this.#saved);
    const { job } = this;
    try {
      this.#accept({ ...await api.saveJob(this.#saved.id, this.#saved.revision, job), job });
    } catch (error) {
      this.failure = error instanceof ApiError ? error : new ApiError(0, String(error));
      if (this.failure.status === 0 || this.failure.status >= 500) this.#saveIn(retryDelay);
      this.#changed();
    }
  }

  /** @param {SavedJob} saved */
  #accept(saved) {
    if (saved !== this.#saved) this.faults = new FaultIndex(withLimitFaults(saved.job, saved.faults));
    this.#saved = saved;
    this.failure = null;
    this.#changed();
  }
}
