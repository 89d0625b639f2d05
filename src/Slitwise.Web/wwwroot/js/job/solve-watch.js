import { api } from '../api.js';
import { ApiError } from '../http.js';

const reconnectDelay = 1000;

/** Follows one solve to its end, through restarts of the server. */
export class SolveWatch {
  /** The progress so far. @type {Progress[]} */
  trail = [];
  stopping = false;
  connected = true;
  #abort = new AbortController();

  /** @param {Solve} solve */
  constructor(solve) {
    this.solve = solve;
  }

  /**
   * @param {() => void} changed
   * @returns {Promise<Solve | null>} The ended solve; null if the watch was closed or the job deleted first.
   */
  async follow(changed) {
    while (!this.#abort.signal.aborted) {
      try {
        for await (const solve of api.follow(this.solve.id, this.#abort.signal)) {
          if (solve.state !== 'queued' && solve.state !== 'running') return solve;
          const { progress } = solve;
          this.connected = true;
          this.solve = solve;
          this.trail = progress ? [...this.trail.filter(earlier => earlier.seconds < progress.seconds), progress] : [];
          changed();
        }
      } catch (error) {
        if (error instanceof ApiError && error.status >= 400 && error.status < 500) return null;
      }
      this.connected = false;
      changed();
      await new Promise(resolve => setTimeout(resolve, reconnectDelay));
    }
    return null;
  }

  async stop() {
    await api.cancel(this.solve.id);
    this.stopping = true;
  }

  close() {
    this.#abort.abort();
  }
}
