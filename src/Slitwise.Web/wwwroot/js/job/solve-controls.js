import { replan } from '../daily/replan.js';
import { count, t } from '../daily/texts.js';
import { isPanelJob } from '../panels/panel-job.js';
import { say } from '../text/language.js';
import { exact, parseNumber } from '../text/numbers.js';
import { button, iconButton, input, labelled, select } from '../ui/controls.js';
import { ask } from '../ui/dialog.js';
import { fill, h, whenChanged } from '../ui/dom.js';
import { toast } from '../ui/toast.js';

/** @import { Session } from './session.js' */

const timeLimits = [2, 5, 10, 30, 60, 300, 900, 3600];

/** The time limit, the method, and the button that starts and stops a solve. @param {Session} session */
export function solveControls(session) {
  const element = h('div', { class: 'solve-controls' });
  const draw = whenChanged(() => {
    const { settings, watch, job, info } = session;
    const locked = job.locked?.length ?? 0;
    const { kept, draft } = session.plans;
    const isOnFloor = Boolean(kept && !draft && (kept.issued || kept.changes || session.floor.view?.record.cut.length));
    const limits =
      [...new Set([...timeLimits, settings.timeLimit])].filter(limit => limit <= info.limits.maxSeconds).sort((a, b) => a - b);
    fill(element,
      select(limits.map(limit => [String(limit), t('up to {time}', { time: limit < 60 ? `${limit} s` : `${limit / 60} min` })]),
        String(settings.timeLimit),
        limit => session.settings = { ...session.settings, timeLimit: Number(limit) },
          { 'aria-label': t('Time limit'), 'data-key': 'limit' }),
      settings.method && h('span', { class: 'badge' }, settings.method),
      iconButton('options', t('Solve options'), () => chooseOptions(session), { 'data-key': 'options' }),
      !watch && kept && !draft && button(t('Re-plan'), () => replan(session), {
        class: isOnFloor ? 'primary' : '', 'data-key': 'replan',
          title: t('Keeps the runs of the plan on view, unless changing them pays.'),
      }),
      watch
        ? button(t('Stop and keep the best'), () => watch.stop(), { icon: 'stop', class: 'stop', 'data-key': 'solve' })
        : button(isOnFloor ? t('Solve afresh') : locked > 0 ? t('Re-plan the rest') : t('Solve'), () => session.solve(), {
          icon: 'solve', class: isOnFloor ? '' : 'primary', 'data-key': 'solve',
          title: locked > 0 ? count(locked, 'Keeps {n} locked run', 'Keeps {n} locked runs') : 'Ctrl+Enter',
        }));
  });
  return {
    element,
    update() {
      const { settings, watch, job, plans, floor } = session;
      draw(settings, watch, job.locked, plans.kept, plans.draft, Boolean(floor.view?.record.cut.length));
    },
  };
}

/** @param {Session} session */
async function chooseOptions(session) {
  const methods = isPanelJob(session.job) ? [] : session.info.methods;
  let { method = '', name = '' } = session.settings;
  let seed = String(session.settings.seed ?? 0);
  let typed = new Map(Object.entries(session.settings.parameters ?? {}).map(([key, value]) => [key, exact(value)]));
  const details = h('div', { class: 'stack' });

  function drawMethod() {
    const chosen = methods.find(each => each.name === method);
    fill(details,
      h('p', { class: 'muted' }, chosen
        ? say(chosen.summaryMessage) : t('Takes every rule, and proves how far its plan can be from the best.')),
      chosen?.parameters.map(parameter => labelled(parameter.name,
        input(typed.get(parameter.name) ?? '', text => typed.set(parameter.name, text),
          { inputmode: 'decimal', placeholder: parameter.default === null ? '' : exact(parameter.default) }),
        h('small', {}, say(parameter.meaningMessage)))));
  }

  drawMethod();
  const answer = await ask(t('Solve options'), [
    labelled(t('Name of the scenario'), input(name, text => name = text, { maxlength: 200 })),
    labelled(t('Method'), select([['', t('Slitwise solver')],
      ...methods.map(each => /** @type {[string, string]} */ ([each.name, each.name]))], method, choice => {
      method = choice;
      typed = new Map();
      drawMethod();
    })),
    details,
    labelled(t('Seed'), input(seed, text => seed = text, { inputmode: 'numeric' }),
      h('small', {}, t('Another seed may find another plan.'))),
  ], [['cancel', t('Cancel')], ['use', t('Use these options'), 'primary']]);
  if (answer !== 'use') return;

  const numbers = [...typed].filter(([, text]) => text.trim() !== '');
  const bad = numbers.find(([, text]) => parseNumber(text) === null)?.[1] ?? (/^\d{0,9}$/.test(seed.trim()) ? undefined : seed);
  if (bad !== undefined) return toast(t('“{text}” is not a number that fits there. The options are unchanged.', { text: bad }), 'bad');
  session.settings = {
    timeLimit: session.settings.timeLimit,
    name: name.trim() || undefined,
    method: method || undefined,
    seed: Number(seed),
    parameters: Object.fromEntries(numbers.map(([key, text]) => [key, parseNumber(text) ?? 0])),
  };
  session.changed();
}
