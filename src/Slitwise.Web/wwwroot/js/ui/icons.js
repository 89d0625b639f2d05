import { svg } from './dom.js';

const paths = {
  add: 'M10 4v12M4 10h12',
  archive: 'M3 4h14v4H3zM4.5 8v8.5h11V8M8 11.5h4',
  check: 'M4 10.5l4 4 8-9',
  close: 'M5 5l10 10M15 5L5 15',
  compare: 'M3 17h14M5.5 14V9M10 14V4M14.5 14V7',
  copy: 'M7 7h10v10H7zM13 4V3H3v10h1',
  down: 'M5.5 8l4.5 4.5L14.5 8',
  download: 'M10 3v10M6 9l4 4 4-4M4 17h12',
  edit: 'M3.5 16.5l1-4 9-9 3 3-9 9zM11.5 5.5l3 3',
  floor: 'M3 4v12M6 4v12M8.5 4v12M12 4v12M14 4v12M17 4v12',
  lock: 'M4.5 9h11v8h-11zM7 9V6a3 3 0 016 0v3',
  options: 'M8.5 2.5h3l.5 2.3 1.5.9 2.2-.7 1.5 2.6-1.7 1.5v1.8l1.7 1.5-1.5 2.6-2.2-.7-1.5.9-.5 2.3h-3'
    + 'L8 15.2l-1.5-.9-2.2.7-1.5-2.6 1.7-1.5V9.1L2.8 7.6 4.3 5l2.2.7L8 4.8zM8 10a2 2 0 104 0 2 2 0 10-4 0',
  orders: 'M7 5h10M7 10h10M7 15h10M3 5h.5M3 10h.5M3 15h.5',
  parts: 'M3 3h8v6H3zM14 3h3v14h-3zM3 12h8v5H3z',
  paste: 'M7 4H4.5v13.5h11V4H13M7 2.5h6V6H7zM7.5 10h5M7.5 13.5h5',
  plan: 'M2.5 4h15v5h-15zM2.5 11h15v5h-15zM8 4v5M13 4v5M6 11v5M11 11v5',
  plant: 'M3 6h7M14 6h3M3 14h3M10 14h7M10 6a2 2 0 104 0 2 2 0 10-4 0M6 14a2 2 0 104 0 2 2 0 10-4 0',
  redo: 'M13 4l4 4-4 4M17 8H8a4 4 0 000 8h3',
  sheets: 'M2.5 7h12v9.5h-12zM5.5 4h12v9.5',
  solve: 'M6 4l10 6-10 6z',
  stock: 'M3 10a7 7 0 1014 0 7 7 0 10-14 0M7.5 10a2.5 2.5 0 105 0 2.5 2.5 0 10-5 0M10 17h8',
  stop: 'M5.5 5.5h9v9h-9z',
  trash: 'M3.5 6h13M8 6V3.5h4V6M5.5 6l.7 11h7.6l.7-11',
  undo: 'M7 4L3 8l4 4M3 8h9a4 4 0 010 8H9',
  unlock: 'M4.5 9h11v8h-11zM7 9V6a3 3 0 015.7-1.3',
  up: 'M5.5 12L10 7.5l4.5 4.5',
  upload: 'M10 13V3M6 7l4-4 4 4M4 17h12',
  warning: 'M10 3l8 14H2zM10 8.5v3.5M10 14.5v.1',
};

/** @typedef {keyof typeof paths} IconName */

/** @param {IconName} name */
export function icon(name) {
  return svg('svg', { class: 'icon', viewBox: '0 0 20 20', 'aria-hidden': 'true' }, svg('path', { d: paths[name] }));
}
