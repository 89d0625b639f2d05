// What tells the strips of one order from those of another in a drawing: a colour, and a short form of the id.

/** The hue of each --colour class in plan.css. Two shades of one hue are hard to tell apart side by side. */
const hues = ['blue', 'yellow', 'green', 'purple', 'blue', 'yellow', 'purple', 'green', 'blue', 'yellow', 'green', 'blue'];

/** What it counts against a colour that another order has it or its hue. */
const clash = { neighbour: 10_000, neighbourHue: 100, sameRoll: 30, anywhere: 0.1 };

/** Beyond this many orders on one roll, only neighbours are kept apart. */
const mostCompared = 40;

/**
 * A colour for each order. Orders take turns, those with the most neighbours first, and each takes the colour that clashes least.
 * @param {PlanView} view
 * @returns {Map<string, number>}
 */
export function coloursOf({ orders, runs }) {
  const noOrders = () => /** @type {Set<string>} */ (new Set());
  const rivals = new Map(orders.map(order => [order.id, { neighbours: noOrders(), onRoll: noOrders() }]));
  for (const { roll } of runs) {
    const strips = stripsOf(roll);
    const distinct = [...new Set(strips)];
    for (const [i, order] of strips.entries()) {
      for (const next of strips.slice(Math.max(0, i - 1), i + 2)) rivals.get(order)?.neighbours.add(next);
    }
    for (const order of distinct.length <= mostCompared ? distinct : []) distinct.forEach(other => rivals.get(order)?.onRoll.add(other));
  }

  /** @type {Map<string, number>} */
  const colours = new Map();
  const uses = hues.map(() => 0);
  for (const [order, { neighbours, onRoll }] of [...rivals].sort(([, a], [, b]) => b.neighbours.size - a.neighbours.size)) {
    const taken = (/** @type {Set<string>} */ others) => [...others].flatMap(other => colours.get(other) ?? []);
    const beside = taken(neighbours);
    const near = taken(onRoll);
    const costs = hues.map((hue, colour) => clash.anywhere * uses[colour]
      + clash.sameRoll * near.filter(other => other === colour).length
      + clash.neighbourHue * beside.filter(other => hues[other] === hue).length
      + clash.neighbour * beside.filter(other => other === colour).length);
    const best = costs.indexOf(Math.min(...costs));
    colours.set(order, best);
    uses[best]++;
  }
  return colours;
}

/**
 * Ids without the first words that all of them share, such as "SO-".
 * @param {string[]} ids
 * @returns {(id: string) => string}
 */
export function shortener(ids) {
  const shared = ids.reduce((start, id) => {
    let length = 0;
    while (length < start.length && start[length] === id[length]) length++;
    return start.slice(0, length);
  }, ids[0] ?? '');
  const prefix = /^.*[^\p{L}\p{N}]|^\p{L}+(?=\p{N})/u.exec(shared)?.[0] ?? '';
  return id => id.slice(prefix.length) || id;
}

/**
 * The order of each strip, from left to right.
 * @param {RollView} roll
 * @returns {string[]}
 */
function stripsOf(roll) {
  return roll.pieces.flatMap(({ order, inside }) => inside ? stripsOf(inside) : order ?? []);
}
