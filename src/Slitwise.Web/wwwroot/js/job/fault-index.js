import { serverText } from '../text/server-text.js';

/** A job's faults, found by their place: `orders[3].width`, or `orders[3]` for any fault of that order. */
export class FaultIndex {
  /** @type {Map<string, string>} */
  #causes = new Map();

  /** @param {Fault[]} all */
  constructor(all) {
    this.all = all;
    for (const { place, cause } of all.toReversed()) {
      for (const end of place.matchAll(/[.[]|$/g)) this.#causes.set(place.slice(0, end.index), cause);
    }
  }

  /** The cause of the first fault at a place or inside it. @param {string} place */
  at(place) {
    const cause = this.#causes.get(place);
    return cause && serverText(cause);
  }

  /** @param {string} tab */
  onTab(tab) {
    return this.all.filter(fault => locate(fault).tab === tab);
  }
}

/** Where in the workbench a fault is mended. @param {Fault} fault */
export function locate({ place }) {
  const [, section = '', row, key = ''] = /^(\w*)(?:\[(\d+)\])?(?:\.(\w+))?/.exec(place) ?? [];
  const tab = ['orders', 'stock', 'parts', 'sheets'].includes(section) ? section : section === 'locked' ? 'plan' : 'plant';
  return { tab, section, row: row === undefined ? undefined : Number(row), key };
}
