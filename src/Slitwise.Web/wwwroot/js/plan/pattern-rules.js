// The sums that save typing in the pattern editor. They only propose widths: the server's verifier judges them.
import { isRow, valueAt } from '../grid/fields.js';

/** Widths have five decimal places. @param {number} width */
const tidy = width => Math.round(width * 1e5) / 1e5;

export class PatternRules {
  #job;
  #orders;
  #stock;

  /** @param {Job} job One without faults, apart from its locked runs. */
  constructor(job) {
    this.#job = job;
    this.#orders = new Map(job.orders?.map(order => [order.id, order]));
    this.#stock = new Map(job.stock?.map(stock => [stock.id, stock]));
  }

  /** @param {Piece} piece */
  widthOf(piece) {
    return Number(piece.width ?? this.#orders.get(piece.order)?.width ?? 0);
  }

  /** The widths that a strip may have, its order's own first. @param {Piece} strip */
  widthsOf(strip) {
    const order = this.#orders.get(strip.order);
    const others = Array.isArray(order?.otherWidths) ? order.otherWidths : [];
    return [...new Set([order?.width ?? 0, ...others].map(Number))];
  }

  /** The process that the run's stock has already been through. @param {Run} run */
  groupOf(run) {
    const group = this.#stockOf(run)?.group;
    return typeof group === 'string' ? group : undefined;
  }

  /** The numbers of the lanes of the run's stock; none if it has no defects. @param {Run} run */
  lanesOf(run) {
    const defects = this.#stockOf(run)?.defects;
    return Array.isArray(defects) && defects.length > 0 ? Array.from({ length: defects.length + 1 }, (_, i) => i + 1) : [];
  }

  /**
   * The share of a roll that one set takes; undefined unless the run winds rolls of a length from divisible stock.
   * @param {Run} run
   */
  shareOfSet(run) {
    const stock = this.#stockOf(run);
    const length = this.#strips(run.pieces).at(0)?.rollLength;
    return stock?.divisible && typeof length === 'number' && typeof stock.length === 'number' ? length / stock.length : undefined;
  }

  /**
   * The orders that may be cut from a run's roll, or from an intermediate of it.
   * @param {Run} run
   * @param {string | undefined} group
   */
  ordersFor(run, group) {
    const material = this.#stockOf(run)?.material ?? undefined;
    const skippable = this.groupsFor(group).filter(child => child.optional).map(child => child.id);
    const wound = this.#strips(run.pieces).at(0);
    return (this.#job.orders ?? [])
      .filter(order => (order.material ?? undefined) === material)
      .filter(order => (order.group ?? undefined) === group || skippable.includes(order.group))
      .filter(order => wound === undefined || (order.rollLength ?? null) === (wound.rollLength ?? null));
  }

  /** @param {string | undefined} parent */
  groupsFor(parent) {
    return (this.#job.groups ?? []).filter(group => (group.parent ?? undefined) === parent);
  }

  /**
   * The narrowest that an intermediate can be with its content.
   * @param {Run} run
   * @param {Piece} intermediate
   */
  tightWidth(run, { group, pieces = [] }) {
    const cut = this.#job.groups?.find(each => each.id === group) ?? {};
    return Math.max(cut.pad === false ? 0 : Number(cut.minWidth ?? 0), this.#needed(run, cut, pieces, -1));
  }

  /** The width left for a remnant. @param {Run} run */
  rest(run) {
    return tidy(Number(this.#stockOf(run)?.width ?? 0) - this.#needed(run, this.#cutOf(run), run.pieces, 0));
  }

  /**
   * Whether a stock is free, of the right kind and wide enough for the run's pieces. Any free stock suits a run that has none yet.
   * @param {Run} run
   * @param {Row} stock
   */
  canBeCutFrom(run, stock) {
    if (stock.hold === true || run.pieces.length === 0) return stock.hold !== true;
    const moved = { ...run, stock: String(stock.id) };
    const serves = (/** @type {Row} */ order) => (order.material ?? null) === (stock.material ?? null)
      && (!Array.isArray(order.grades) || order.grades.length === 0 || order.grades.includes(stock.grade))
      && (stock.divisible !== true || (order.unit ?? 'pieces') !== 'pieces' || typeof order.rollLength === 'number');
    const slitter = this.#job.slitters?.find(each => each.id === run.slitter);
    const width = Number(stock.width);
    return this.#strips(run.pieces).every(serves)
      && this.groupOf(moved) === this.groupOf(run)
      && width >= Math.max(Number(slitter?.minWidth ?? 0), this.#needed(moved, this.#cutOf(moved), run.pieces, -1))
      && width <= Number(slitter?.maxWidth ?? width);
  }

  /**
   * The cut that slits the run's stock.
   * @param {Run} run
   * @returns {Row}
   */
  #cutOf(run) {
    const cut = this.#job.groups?.find(group => group.id === this.groupOf(run))
      ?? this.#job.slitters?.find(slitter => slitter.id === run.slitter)
      ?? this.#job.firstCut;
    return isRow(cut) ? cut : {};
  }

  /**
   * @param {Run} run
   * @param {Row} cut
   * @param {Piece[]} pieces
   * @param {number} extraKerfs Beyond one for each piece.
   */
  #needed(run, cut, pieces, extraKerfs) {
    const material = String(this.#stockOf(run)?.material ?? '');
    const limit = (/** @type {string} */ name) => Number(valueAt(cut, ['byMaterial', material, name]) ?? cut[name] ?? 0);
    const kerfs = Math.max(0, pieces.reduce((sum, piece) => sum + (piece.count ?? 1), extraKerfs));
    return tidy(pieces.reduce((sum, piece) => sum + this.widthOf(piece) * (piece.count ?? 1), limit('edgeTrim') + kerfs * limit('kerf')));
  }

  /**
   * The orders of the strips, at any depth.
   * @param {Piece[]} pieces
   * @returns {Row[]}
   */
  #strips(pieces) {
    return pieces.flatMap(piece => piece.order ? [this.#orders.get(piece.order) ?? {}] : this.#strips(piece.pieces ?? []));
  }

  /** @param {Run} run */
  #stockOf(run) {
    return this.#stock.get(run.stock);
  }
}
