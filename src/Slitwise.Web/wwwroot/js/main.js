import { homePage } from './home/home-page.js';
import { ApiError } from './http.js';
import { jobPage } from './job/job-page.js';
import { Session } from './job/session.js';
import { language, locale, setLanguage, t } from './text/language.js';
import { emptyState, select } from './ui/controls.js';
import { fill, focusKey, h } from './ui/dom.js';
import { toast } from './ui/toast.js';

const root = h('div', { class: 'app' });
document.body.prepend(root);

/** @type {Session | null} */
let session = null;
/** @type {ReturnType<typeof jobPage> | null} */
let page = null;
let visits = 0;

/** Shows what the address names: `#/` or `#/jobs/ID/TAB`. */
async function route() {
  const visit = ++visits;
  const [, jobId, tab] = /^#\/jobs\/(\w+)(?:\/(\w+))?/.exec(location.hash) ?? [];
  document.documentElement.lang = locale();
  try {
    if (session && session.id !== jobId) {
      if (!await session.close()) return location.replace(`#/jobs/${session.id}`);
      session = page = null;
    }
    if (jobId === undefined) {
      const home = await homePage();
      if (visit === visits) show(null, home);
      document.title = 'Slitwise';
      return;
    }
    const opened = session ?? await Session.open(jobId);
    if (visit !== visits) return void (opened !== session && opened.close());
    session = opened;
    if (!page) {
      page = jobPage(session);
      show(page.title, page.element);
    }
    page.showTab(tab);
  } catch (error) {
    if (!(error instanceof ApiError)) throw error;
    show(
      null,
      h('main', {},
        emptyState('warning', t('This page cannot be opened'), error.message, h('a', { href: '#/', class: 'button' }, t('All jobs')))));
  }
}

/**
 * @param {Element | null} title
 * @param {Element} content
 */
function show(title, content) {
  const languages = select([['en', 'English'], ['pt', 'Português']], language, async code => {
    setLanguage(code);
    page = null;
    await route();
    focusKey(root, 'language');
  }, { 'aria-label': t('Language'), 'data-key': 'language' });
  fill(root,
    h('header', { class: 'top' },
      h('a', { href: '#/', class: 'brand', title: t('All jobs') }, h('img', { src: 'logo.svg', alt: '' }), 'Slitwise'),
      title ?? h('div', { class: 'grow' }),
      languages),
    content);
}

addEventListener('hashchange', route);
addEventListener('keydown', event => page?.press(event));
addEventListener('beforeunload', event => session?.hasUnsavedWork && event.preventDefault());

// An action that has nothing better to do with a failed request lets it come here.
addEventListener('unhandledrejection', event => {
  toast(event.reason instanceof Error ? event.reason.message : String(event.reason), 'bad');
  if (event.reason instanceof ApiError) event.preventDefault();
});

route();
