import { api } from '../api.js';
import { ApiError } from '../http.js';
import { panelApi } from '../panels/panel-job.js';

/** @param {unknown} error */
function nullIfGone(error) {
  if (error instanceof ApiError && error.status === 404) return null;
  throw error;
}

/** A job's plans, and the one on view: a kept plan, or a draft that the planner has changed by hand. */
export class PlanShelf {
  /** @type {string | null} */
  currentId = null;
  /** @type {Draft | null} */
  draft = null;
  /** @type {PlanView | null} */
  kept = null;
  /** For a panel job, what `kept` is for one of rolls. @type {PanelPlanView | null} */
  panelView = null;
  #isPanels;
  #loads = 0;
  #jobId;
  #changed;

  /**
   * @param {string} jobId
   * @param {PlanEntry[]} entries
   * @param {() => void} changed
   * @param {boolean} isPanels
   */
  constructor(jobId, entries, changed, isPanels) {
    this.#isPanels = isPanels;
    this.#jobId = jobId;
    this.#changed = changed;
    this.entries = entries;
  }

  get current() { return this.entries.find(entry => entry.id === this.currentId); }

  /** The plan to open first: the last one asked for by itself, or else the cheapest whole plan of a batch. */
  get defaultId() {
    const single = this.entries.findLast(({ summary }) => summary.origin !== 'compare' && summary.origin !== 'tradeoff');
    const [cheapest] = this.entries.toSorted(({ summary: a }, { summary: b }) =>
      a.shortOrders - b.shortOrders || a.cost - b.cost || a.knifeSettings - b.knifeSettings);
    return (single ?? cheapest)?.id ?? null;
  }

  get view() { return this.draft?.view ?? this.kept; }

  /**
   * @param {string | null} id
   * @param {Draft | null} draft
   */
  async show(id, draft = null) {
    const load = ++this.#loads;
    if (this.#isPanels) return this.#showPanels(id, load);
    const kept = id === this.currentId ? this.kept : id === null ? null : await api.planView(id).catch(nullIfGone);
    if (load !== this.#loads) return;
    this.currentId = kept && id;
    this.kept = kept;
    this.draft = draft;
    this.#changed();
  }

  /**
   * @param {string | null} id
   * @param {number} load
   */
  async #showPanels(id, load) {
    const view = id === null ? null : await panelApi.planView(id).catch(nullIfGone);
    if (load !== this.#loads) return;
    this.currentId = view && id;
    this.panelView = view;
    this.#changed();
  }

  /** Fetches the plan on view again: its sequence, its numbers or its machines' times may have changed. */
  async reload() {
    const { currentId } = this;
    const kept = currentId === null || this.#isPanels ? null : await api.planView(currentId).catch(nullIfGone);
    if (!kept || currentId !== this.currentId || JSON.stringify(kept) === JSON.stringify(this.kept)) return;
    this.kept = kept;
    this.#changed();
  }

  async refresh() {
    this.entries = await api.plans(this.#jobId);
    if (!this.current) await this.show(this.defaultId, this.draft);
    this.#changed();
  }
}
