import { ApiError } from '../http.js';
import { withLocks } from '../plan/locks.js';
import { button, notice } from '../ui/controls.js';
import { fill, h, whenChanged } from '../ui/dom.js';
import { dailyApi } from './daily-api.js';
import { count, t } from './texts.js';
import { misfitList } from './words.js';

/** @import { Session } from '../job/session.js' */

/** Names each locked run that no longer fits the job, once, and releases those runs on request. @param {Session} session */
export function misfitNotice(session) {
  const element = h('div', { class: 'page-notice', 'aria-live': 'polite' });

  async function draw() {
    const { job, document: saved } = session;
    if (!saved.isSaved) return;
    if (!job.locked?.length || saved.faults.all.length === 0) return fill(element);

    // The server refuses to judge the locks of a job that has other faults, and those are shown where they are.
    const misfits = await dailyApi.misfits(session.id).catch(error => error instanceof ApiError ? [] : Promise.reject(error));
    if (job !== session.job) return;
    const locks = misfits.map(({ index }) => job.locked?.[index]);
    fill(element, misfits.length > 0 && notice('bad',
      [h('b', {}, count(misfits.length, '{n} locked run no longer fits', '{n} locked runs no longer fit')), misfitList(misfits)],
      button(t('Release them'), () => session.edit(withLocks(session.job, locks, [])))));
  }

  const redraw = whenChanged(draw);
  return { element, update: () => redraw(session.document.faults, session.document.isSaved) };
}
