const depth = 200;

/** Undo and redo over states that are never changed in place. @template S */
export class History {
  /** @type {S[]} */
  #past = [];
  /** @type {S[]} */
  #future = [];

  get canUndo() { return this.#past.length > 0; }

  get canRedo() { return this.#future.length > 0; }

  /** @param {S} before The state that a change is about to replace. */
  record(before) {
    this.#past = [...this.#past.slice(1 - depth), before];
    this.#future = [];
  }

  /** @param {S} now */
  undo(now) {
    return step(this.#past, this.#future, now);
  }

  /** @param {S} now */
  redo(now) {
    return step(this.#future, this.#past, now);
  }
}

/**
 * @template S
 * @param {S[]} from
 * @param {S[]} to
 * @param {S} now
 */
function step(from, to, now) {
  if (from.length > 0) to.push(now);
  return from.pop();
}
