import { api } from '../api.js';
import { t } from '../text/language.js';
import { button, notice } from '../ui/controls.js';
import { fill, h, whenChanged } from '../ui/dom.js';

/** @import { Session } from './session.js' */

/** Says why a job is not saved, and settles a clash with someone else's changes. @param {Session} session */
export function saveNotice(session) {
  const element = h('div', { class: 'page-notice', role: 'alert' });
  const saved = session.document;

  async function saveCopy() {
    const copy = await api.createJob({ ...session.job, name: t('{name} (copy)', { name: String(session.job.name ?? t('Untitled job')) }) });
    saved.abandon();
    location.hash = `#/jobs/${copy.id}`;
  }

  function takeTheirs() {
    session.edit(session.job);
    return saved.takeTheirs();
  }

  const draw = whenChanged(() => {
    const { failure } = saved;
    const copy = button(t('Save mine as a copy'), saveCopy);
    if (!failure) fill(element);
    else if (failure.status === 404) fill(element, notice('bad', t('Someone deleted this job. Your changes are not saved.'), copy));
    else if (failure.status !== 412) fill(element, notice('bad', `${t('Your last changes are not saved.')} ${failure.message}`));
    else {
      fill(element, notice('bad', t('Someone else changed this job while you had it open. Your changes are not saved.'),
        button(t('Load their version'), takeTheirs), copy, button(t('Overwrite theirs'), () => saved.keepMine())));
    }
  });
  return { element, update: () => draw(saved.failure?.message) };
}
