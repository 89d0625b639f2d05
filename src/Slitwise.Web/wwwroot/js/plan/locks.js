// A run is locked by standing in the job's `locked` list.
import { withValue } from '../grid/fields.js';

/**
 * @param {Piece} piece
 * @returns {Piece}
 */
function plainPiece({ order, group, width, count, parts, lane, pieces }) {
  const common = { width: width ?? undefined, count, parts: parts === 1 ? undefined : parts, lane: lane ?? undefined };
  return order ? { order, ...common } : { group, ...common, pieces: pieces?.map(plainPiece) };
}

/**
 * A run as a job file holds it.
 * @param {Run} run
 * @returns {Run}
 */
export function plainRun({ stock, count, sets, slitter, remnant, pieces, number, label, firstRoll }) {
  const identity = { number: number ?? undefined, label: label ?? undefined, firstRoll: firstRoll === 1 ? undefined : firstRoll };
  return {
    stock,
    count,
    sets: sets ?? undefined,
    slitter: slitter ?? undefined,
    remnant: remnant ?? undefined,
    ...identity,
    pieces: pieces.map(plainPiece),
  };
}

/** A run that is about to be changed, and so has no claim to the labels of the one that it was. @param {Run} run */
export const unnumbered = run => plainRun({ ...run, number: null, label: null, firstRoll: 1 });

/**
 * The same for the same pieces in any order.
 * @param {Piece[] | undefined} pieces
 * @returns {string}
 */
function contentOf(pieces) {
  /** @type {Map<string, number>} */
  const counts = new Map();
  for (const piece of Array.isArray(pieces) ? pieces : []) {
    const what = piece?.order ? `"${piece.order}"` : `${piece?.group}(${contentOf(piece?.pieces)})`;
    const key = `${what}:${piece?.width ?? ''}@${piece?.lane ?? ''}`;
    counts.set(key, (counts.get(key) ?? 0) + (piece?.count ?? 1));
  }
  return [...counts].map(([key, n]) => `${n}*${key}`).sort().join();
}

/** @param {Run} run */
const keyOf = run => JSON.stringify([run.stock, run.count, run.slitter ?? null, run.remnant ?? null, contentOf(run.pieces)]);

/**
 * For each run, the job's locked run that it is, if any.
 * @param {Job} job
 * @param {Run[]} runs
 */
export function matchLocks(job, runs) {
  /** @type {Map<string, Run[]>} */
  const waiting = new Map();
  for (const lock of job.locked ?? []) waiting.set(keyOf(lock), [...waiting.get(keyOf(lock)) ?? [], lock]);
  return runs.map(run => waiting.size === 0 ? undefined : waiting.get(keyOf(run))?.shift());
}

/**
 * @param {Job} job
 * @param {(Run | undefined)[]} unlocked Entries of the job's list.
 * @param {Run[]} locked
 */
export function withLocks(job, unlocked, locked) {
  const list = [...(job.locked ?? []).filter(lock => !unlocked.includes(lock)), ...locked.map(plainRun)];
  return withValue(job, ['locked'], list.length > 0 ? list : undefined);
}

/**
 * The runs, each saying whether it is locked.
 * @param {Job} job
 * @param {Run[]} runs
 */
export function markLocks(job, runs) {
  const locks = matchLocks(job, runs);
  return runs.map((run, i) => ({ ...plainRun(run), locked: locks[i] !== undefined }));
}
