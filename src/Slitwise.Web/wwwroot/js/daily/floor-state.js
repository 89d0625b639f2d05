import { ApiError } from '../http.js';
import { dailyApi } from './daily-api.js';

/** What the floor has cut of the plan on view. */
export class FloorState {
  /** @type {FloorView | null} */
  view = null;
  /** Why the plan on view cannot show the job's cuts. @type {string | null} */
  refusal = null;
  /** @type {string | null} */
  #planId = null;
  /** Requests go one after another, so that a quick scanner's answers cannot overtake each other. @type {Promise<unknown>} */
  #queue = Promise.resolve();
  #changed;

  /** @param {() => void} changed */
  constructor(changed) {
    this.#changed = changed;
  }

  get isClosed() { return Boolean(this.view?.nextJobId); }

  /** @param {string | null} planId */
  async load(planId) {
    if (planId !== this.#planId) this.view = null;
    this.#planId = planId;
    this.refusal = null;
    if (planId === null) return;
    try {
      await this.#request(() => dailyApi.cuts(planId));
    } catch (error) {
      if (!(error instanceof ApiError)) throw error;
      if (planId === this.#planId) this.refusal = error.message;
      this.#changed();
    }
  }

  /** @param {CutMark[]} marks */
  async mark(marks) {
    const planId = this.#planId;
    if (planId !== null && marks.length > 0) await this.#request(() => dailyApi.mark(planId, marks));
  }

  /**
   * How far each run is, by its number. One that is not begun is left out.
   * @returns {Map<number, 'cut' | 'begun'>}
   */
  runStates() {
    const begun = this.view?.cuts.filter(each => each.kind === null && each.cut > 0) ?? [];
    const unfinished = new Set(this.view?.cuts.filter(each => each.cut < each.rolls).map(each => each.run));
    return new Map(begun.map(({ run }) => [run, unfinished.has(run) ? 'begun' : 'cut']));
  }

  /** @param {() => Promise<FloorView>} ask */
  async #request(ask) {
    const planId = this.#planId;
    const answer = this.#queue.then(ask);
    this.#queue = answer.catch(() => {});
    const view = await answer;
    if (planId !== this.#planId) return;
    this.view = view;
    this.#changed();
  }
}
