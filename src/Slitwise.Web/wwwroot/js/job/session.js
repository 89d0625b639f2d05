import { api } from '../api.js';
import { FloorState } from '../daily/floor-state.js';
import { announcement } from '../daily/replan.js';
import { t } from '../daily/texts.js';
import { isPanelJob } from '../panels/panel-job.js';
import { faultList } from '../ui/controls.js';
import { ask } from '../ui/dialog.js';
import { h, whenChanged } from '../ui/dom.js';
import { toast } from '../ui/toast.js';
import { locate } from './fault-index.js';
import { History } from './history.js';
import { JobDocument } from './job-document.js';
import { PlanShelf } from './plan-shelf.js';
import { SolveWatch } from './solve-watch.js';

/** @typedef {{ job: Job, planId: string | null, draft: Draft | null }} Snapshot */

/** All that is open for one job, and the actions on it. */
export class Session {
  /** Called after every change. */
  changed = () => {};
  /** @type {History<Snapshot>} */
  history = new History();
  /** @type {SolveWatch | null} */
  watch = null;
  /** @type {SolveRequest & { timeLimit: number }} */
  settings;
  /** The last comparison's reasons for leaving methods out. @type {Fault[]} */
  skippedMethods = [];
  floor = new FloorState(() => this.changed());
  #submitting = false;
  #loadFloor = whenChanged(() => this.floor.load(this.plans.currentId));

  /**
   * @param {ServerInfo} info
   * @param {SavedJob} saved
   * @param {PlanEntry[]} plans
   */
  constructor(info, saved, plans) {
    this.id = saved.id;
    this.info = info;
    this.settings = { timeLimit: Math.min(10, info.limits.maxSeconds) };
    this.document = new JobDocument(saved, () => this.changed());
    this.plans = new PlanShelf(saved.id, plans, () => this.changed(), isPanelJob(saved.job));
  }

  /** @param {string} id */
  static async open(id) {
    const [info, saved, plans, solves] = await Promise.all([api.info(), api.job(id), api.plans(id), api.unfinishedSolves(id)]);
    const session = new Session(info, saved, plans);
    await session.plans.show(session.plans.defaultId);
    if (solves.length > 0) session.#follow(solves[0]);
    return session;
  }

  get job() { return this.document.job; }

  get isBusy() { return this.#submitting || this.watch !== null; }

  get hasUnsavedWork() { return !this.document.isSaved || this.plans.draft !== null; }

  /**
   * Changes the job, and with it perhaps the draft, as one step to undo.
   * @param {Job} job
   * @param {Draft | null} draft
   */
  edit(job, draft = this.plans.draft) {
    this.history.record(this.#snapshot);
    this.plans.draft = draft;
    this.document.set(job);
    this.changed();
  }

  undo() { return this.#restore(this.history.undo(this.#snapshot)); }

  redo() { return this.#restore(this.history.redo(this.#snapshot)); }

  /** @param {string} tab */
  goTo(tab) {
    location.hash = `#/jobs/${this.id}/${tab}`;
  }

  /** @param {string} id */
  async showPlan(id) {
    if (this.plans.draft) this.history.record(this.#snapshot);
    await this.plans.show(id);
  }

  /** Keeps the floor's state that of the plan on view. */
  followFloor() {
    this.#loadFloor(this.plans.kept);
  }

  /** Makes the job here and the job at the server the same, and tells whether they are. If not, the user is shown why. */
  async saved() {
    if (!await this.document.flush()) {
      toast(t('The job is not saved yet.'), 'warn');
      return false;
    }
    if (await this.document.catchUp()) {
      // Undoing a step from before would silently take back the other person's changes.
      this.history = new History();
      await this.plans.refresh();
      toast(t('This job was changed elsewhere, and has been loaded again.'), 'warn');
    }
    return true;
  }

  /** Saves the job, and tells whether it can be planned. If not, the user is shown why. */
  async ready() {
    if (!await this.saved()) return false;
    const [fault] = this.document.faults.all;
    if (!fault) return true;
    toast(t('Mend the job’s faults first.'), 'warn');
    this.goTo(locate(fault).tab);
    return false;
  }

  /** @param {SolveRequest} request */
  async solve(request = this.settings) {
    if (this.isBusy) return;
    this.#submitting = true;
    try {
      if (await this.ready()) this.#follow(await api.submit({ timeLimit: this.settings.timeLimit, ...request, jobId: this.id }));
    } finally {
      this.#submitting = false;
      this.changed();
    }
  }

  /** Tells whether the job may be left. Its solve goes on at the server. */
  async close() {
    if (!await this.document.flush() || this.plans.draft) {
      const answer = await ask(t('Leave this job?'), h('p', {}, t('Your last changes are not saved.')),
        [['stay', t('Stay')], ['leave', t('Leave'), 'danger']]);
      if (answer !== 'leave') return false;
    }
    this.changed = () => {};
    this.document.abandon();
    this.watch?.close();
    return true;
  }

  /** @returns {Snapshot} */
  get #snapshot() {
    return { job: this.job, planId: this.plans.currentId, draft: this.plans.draft };
  }

  /** @param {Snapshot | undefined} snapshot */
  async #restore(snapshot) {
    if (!snapshot) return;
    const touchesPlan = snapshot.draft !== this.plans.draft || snapshot.job.locked !== this.job.locked;
    this.document.set(snapshot.job);
    if (touchesPlan) await this.plans.show(snapshot.planId, snapshot.draft);
    this.changed();
  }

  /** @param {Solve} submitted */
  async #follow(submitted) {
    this.watch = new SolveWatch(submitted);
    const solve = await this.watch.follow(() => this.changed());
    try {
      if (solve) await this.#receive(solve);
    } finally {
      this.watch = null;
      this.changed();
    }
  }

  /** @param {Solve} solve */
  async #receive(solve) {
    const { state, settings, plans, faults } = solve;
    if (state === 'failed') return void ask(t('No plan was made'), faultList(faults), [['close', t('OK'), 'primary']]);
    if (plans.length === 0) return toast(t('Stopped before there was a plan.'), 'warn');
    if (settings.kind === 'compare') this.skippedMethods = faults;
    await this.plans.refresh();
    const several = settings.kind === 'compare' || settings.kind === 'tradeoff';
    if (!several) await this.showPlan(plans[0].id);

    // Someone who went on typing during the solve is not pulled away.
    const typing = document.querySelector('dialog[open], input[type="text"]:focus');
    if (!typing) this.goTo(several ? 'compare' : 'plan');
    if (several) toast(t('The plans are ready to compare.'));
    else toast(...announcement(solve));
  }
}
