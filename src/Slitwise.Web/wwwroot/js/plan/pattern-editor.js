import { api } from '../api.js';
import { exact, parseNumber, withUnit } from '../text/numbers.js';
import { causeOf } from '../text/faults.js';
import { button, checkbox, iconButton, input, labelled, notice, select } from '../ui/controls.js';
import { openDialog } from '../ui/dialog.js';
import { fill, focusKey, h } from '../ui/dom.js';
import { Diagram } from './diagram.js';
import { plainRun } from './locks.js';
import { PatternRules } from './pattern-rules.js';
import { effectTable } from './plan-tables.js';
import { t } from './rule-texts.js';
import { stockChoice } from './stock-choice.js';

/** @import { Session } from '../job/session.js' */

/**
 * Lets the planner change one run, checking it after every keystroke.
 * @param {Session} session
 * @param {string} title
 * @param {Run} original
 * @param {Run[]} others The other locked runs, which it must leave room for.
 * @returns {Promise<Run | null>} The new run, which breaks no rule; null if cancelled.
 */
export function editPattern(session, title, original, others) {
  const { job } = session;
  const rules = new PatternRules(job);
  const run = structuredClone(plainRun(original));
  let keepsRest = run.remnant !== undefined;
  /** The intermediates that are wider than their content on purpose. All others follow their content. @type {Set<Piece>} */
  const padded = new Set(intermediates(run.pieces).filter(piece => piece.width !== rules.tightWidth(run, piece)));
  /** @type {Map<Piece, HTMLInputElement>} */
  const widthBoxes = new Map();
  /** @type {Run | null} */
  let sound = null;
  let checks = 0;

  const drawing = h('div', { class: 'pattern-drawing' });
  const verdict = h('div', { class: 'pattern-verdict', role: 'status' });
  const head = h('div', { class: 'row' });
  const tree = h('div');
  const effect = h('div');
  const apply = button(t('Apply and lock'), () => dialog.close('apply'), { class: 'primary' });

  async function check() {
    const thisCheck = ++checks;
    for (const piece of intermediates(run.pieces).filter(each => !padded.has(each))) {
      piece.width = rules.tightWidth(run, piece);
      const box = widthBoxes.get(piece);
      if (box && box !== document.activeElement) box.value = exact(piece.width);
    }
    run.remnant = keepsRest && rules.lanesOf(run).length === 0 && rules.rest(run) > 0 ? rules.rest(run) : undefined;
    apply.disabled = true;
    stock.update();
    const { runs, view, faults } = await api.tryRuns(session.id, [run, ...others].map(each => ({ ...each, locked: true })));
    if (thisCheck !== checks) return;

    sound = faults.length === 0 ? runs[0] : null;
    apply.disabled = sound === null;
    const drawn = view.runs.length > others.length ? view.runs[0] : undefined;
    const diagram = new Diagram({ ...view, runs: drawn ? [drawn] : [] });
    fill(drawing, drawn && diagram.draw(drawn.roll));
    fill(effect, drawn && effectTable(view, diagram));
    fill(verdict, drawn && sound
      ? notice('good', t('Every rule holds. Trim: {trim}.', { trim: withUnit(exact(drawn.trim), view.units.width) }))
      : notice('bad',
        h('ul', { class: 'faults' }, faults.map(fault => h('li', {}, h('b', {}, nameAt(fault.place, run)), ' ', causeOf(fault))))));
  }

  /**
   * @param {number} value
   * @param {(value: number | null) => void} set
   * @param {Record<string, unknown>} props
   */
  const numberBox = (value, set, props) => input(props.type === 'number' ? String(value) : exact(value), text => {
    set(parseNumber(text));
    check();
  }, { class: 'short', ...props });

  /** Gives the run the slitter, lanes and sets that its stock and its strips call for, and takes away those that they do not. */
  function suitStock() {
    const firstSlitter = job.slitters?.length ? String(job.slitters[0].id) : undefined;
    run.slitter = rules.groupOf(run) === undefined ? run.slitter ?? firstSlitter : undefined;

    const lanes = rules.lanesOf(run);
    let lane = lanes.at(0);
    for (const piece of run.pieces) {
      lane = piece.lane && lanes.includes(piece.lane) ? piece.lane : lane;
      piece.lane = lane;
    }

    const share = rules.shareOfSet(run);
    if (share === undefined) run.sets = undefined;
    else setSets(run.sets ?? Math.max(1, Math.round(run.count / share)));
  }

  /** @param {number} sets */
  function setSets(sets) {
    run.sets = sets;
    run.count = Number((sets * (rules.shareOfSet(run) ?? 0)).toPrecision(12));
  }

  function headControls() {
    const setWhole = (/** @type {number | null} */ sets) => setSets(Math.min(1e9, Math.trunc(sets ?? 0)));
    const mayKeepRest = job.remnants !== undefined && rules.lanesOf(run).length === 0;
    return [
      typeof run.sets === 'number'
        ? labelled(t('Sets'), numberBox(run.sets, setWhole, { type: 'number', min: 1 }))
        : labelled(t('Rolls'), numberBox(run.count, value => run.count = value ?? 0, { inputmode: 'decimal' })),
      labelled(t('Stock'), stock.element),
      run.slitter !== undefined && labelled(t('Slitter'), slitterChoice()),
      mayKeepRest && checkbox(t('Keep the rest as a remnant'), keepsRest, checked => {
        keepsRest = checked;
        check();
      }),
    ];
  }

  /** @param {string} focus */
  function restructure(focus) {
    suitStock();
    widthBoxes.clear();
    fill(head, headControls());
    fill(tree, level(run.pieces, rules.groupOf(run), 'roll'));
    focusKey(focus.startsWith('roll') ? tree : head, focus);
    check();
  }

  /**
   * @param {Piece[]} pieces
   * @param {string | undefined} group
   * @param {string} key
   * @returns {HTMLElement}
   */
  function level(pieces, group, key) {
    const rows = pieces.map((piece, i) => {
      const name = piece.order ?? piece.group ?? '';
      return h('li', {},
        h('div', { class: 'pattern-piece' },
          numberBox(piece.count ?? 1, value => piece.count = Math.min(100_000, Math.trunc(value ?? 0)),
            { type: 'number', min: 1, 'aria-label': t('Number of {name}', { name }) }),
          '×', h('b', {}, name),
          piece.order ? stripWidth(piece) : widthBox(piece),
          pieces === run.pieces && laneChoice(piece, name),
          iconButton('close', t('Remove {name}', { name }), () => {
            pieces.splice(i, 1);
            restructure(key);
          })),
        piece.group && level(piece.pieces ??= [], piece.group, `${key}.${i}`));
    });

    /** @type {[string, Piece][]} */
    const offers = [
      ...rules.ordersFor(run, group)
        .map(({ id, width }) => /** @type {[string, Piece]} */ ([`${id} · ${exact(Number(width))}`, { order: String(id), count: 1 }])),
      ...rules.groupsFor(group).map(({ id }) => /** @type {[string, Piece]} */ ([
        t('Intermediate for {name}', { name: String(id) }),
        { group: String(id), count: 1, pieces: [] },
      ])),
    ];
    const choice = select(offers.map(([label], i) => [String(i), label]), '0', () => {},
      { 'aria-label': t('Piece to add'), 'data-key': key });
    const add = button(t('Add'), () => {
      pieces.push(offers[Number(choice.value)][1]);
      restructure(key);
    }, { icon: 'add', class: 'quiet' });
    return h('ul', { class: 'pattern-level' }, rows, offers.length > 0 && h('li', { class: 'pattern-piece' }, choice, add));
  }

  /** @param {Piece} strip */
  function stripWidth(strip) {
    const widths = rules.widthsOf(strip);
    const shown = (/** @type {number} */ width) => withUnit(exact(width), job.units?.width);
    if (widths.length === 1) return h('span', { class: 'muted' }, shown(widths[0]));
    return select(widths.map(width => [String(width), shown(width)]), String(rules.widthOf(strip)), width => {
      strip.width = Number(width) === widths[0] ? undefined : Number(width);
      check();
    }, { 'aria-label': t('Width of {name}', { name: strip.order ?? '' }) });
  }

  /**
   * @param {Piece} piece
   * @param {string} name
   */
  function laneChoice(piece, name) {
    const lanes = rules.lanesOf(run);
    return lanes.length > 0 && select(lanes.map(n => [String(n), t('Lane {n}', { n })]), String(piece.lane), lane => {
      piece.lane = Number(lane);
      check();
    }, { 'aria-label': t('Lane of {name}', { name }) });
  }

  /** @param {Piece} piece */
  function widthBox(piece) {
    const box = numberBox(piece.width ?? 0, value => {
      piece.width = value;
      if (value === null) padded.delete(piece);
      else padded.add(piece);
    }, {
      'aria-label': t('Width of {name}', { name: piece.group ?? '' }),
      title: t('Empty: as narrow as its content allows.'),
      inputmode: 'decimal',
    });
    widthBoxes.set(piece, box);
    return [box, h('span', { class: 'muted' }, job.units?.width)];
  }

  const slitterChoice = () => select((job.slitters ?? []).map(({ id }) => [String(id), String(id)]), run.slitter ?? '', id => {
    run.slitter = id;
    restructure('slitter');
  }, { 'data-key': 'slitter' });

  const stock = stockChoice(session, rules, run, others, id => {
    run.stock = id;
    restructure('stock');
  });

  const dialog = openDialog(title, [
    head, drawing, verdict, h('div', { class: 'pattern-tree pair' }, tree, effect),
  ], [button(t('Cancel'), () => dialog.close()), apply], 'wide');
  restructure('');
  return new Promise(resolve => dialog.addEventListener('close', () => resolve(dialog.returnValue === 'apply' ? sound : null)));
}

/**
 * Every intermediate, the innermost first.
 * @param {Piece[]} pieces
 * @returns {Piece[]}
 */
function intermediates(pieces) {
  return pieces.flatMap(piece => piece.group ? [...intermediates(piece.pieces ?? []), piece] : []);
}

/**
 * The piece that a fault's place points to, by name.
 * @param {string} place
 * @param {Run} run
 */
function nameAt(place, run) {
  if (!place.startsWith('runs[0]')) return t('With the locked runs:');
  let pieces = run.pieces;
  const names = [...place.matchAll(/pieces\[(\d+)\]/g)].map(([, i]) => {
    const piece = pieces.at(Number(i));
    pieces = piece?.pieces ?? [];
    return piece?.order ?? piece?.group;
  });
  return `${[run.stock, ...names].join(' → ')}:`;
}
