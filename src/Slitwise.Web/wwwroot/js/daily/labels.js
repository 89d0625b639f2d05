// The parts of a label's code, such as "7.2/3..5": a place in a run's pattern, and the rolls that it covers.

/** @param {string} code */
export function partsOf(code) {
  const [position, rolls = '1'] = code.split('/');
  return { position, first: Number.parseInt(rolls) };
}

/**
 * The marks that make a piece's first rolls cut, and the others not.
 * @param {PieceState} piece
 * @param {number} cut How many.
 * @returns {CutMark[]}
 */
export function marksForCount({ code, rolls }, cut) {
  const { position, first } = partsOf(code);
  /** @type {CutMark[]} */
  const marks = [];
  if (cut > 0) marks.push({ label: `${position}/${first}..${first + cut - 1}`, action: 'firstCut' });
  if (cut < rolls) marks.push({ label: `${position}/${first + cut}..${first + rolls - 1}`, action: 'uncut' });
  return marks;
}

/**
 * The mark that says that a piece exists: what it comes from has been slit. For a stock roll, that it has been slit itself.
 * @param {PieceState} piece
 * @returns {CutMark}
 */
export function markAsMade({ code, kind }) {
  return { label: kind === 'intermediate' ? code.replace(/\.\d+(\/[\d.]+).*$/, '$1') : code, action: 'firstCut' };
}
