// Cells on the clipboard, as spreadsheets put them there: tabs, line ends, and quotes around a cell that holds either.

/** @param {string} text */
export function parseCells(text) {
  /** @type {string[][]} */
  const rows = [[]];
  const lines = text.replace(/\r\n?/g, '\n').replace(/\n+$/, '');
  for (const [, quoted, plain, end] of lines.matchAll(/(?:"((?:[^"]|"")*)"|([^\t\n]*))(\t|\n|$)/g)) {
    rows[rows.length - 1].push(quoted?.replaceAll('""', '"') ?? plain);
    if (end === '') break;
    if (end === '\n') rows.push([]);
  }
  return rows;
}

/** An apostrophe keeps a spreadsheet from running an order called `=1+1`. @param {string} text */
export const asLiteral = text => /^[=+@]|^-(?![\d.,]+$)/.test(text) ? `'${text}` : text;

/** @param {string} text */
export const fromLiteral = text => text.replace(/^'(?=[=+@-])/, '');

/** @param {string[][]} rows */
export function formatCells(rows) {
  return rows.map(cells => cells.map(cell => /^"|[\t\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell).join('\t')).join('\n');
}
