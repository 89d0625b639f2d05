import { causeOf } from '../text/faults.js';

/** A job's faults, found by their place: `orders[3].width`, or `orders[3]` for any fault of that order. */
export class FaultIndex {
  /** @type {Map<string, Fault>} */
  #faults = new Map();

  /** @param {Fault[]} all */
  constructor(all) {
    this.all = all;
    for (const fault of all.toReversed()) {
      for (const end of fault.place.matchAll(/[.[]|$/g)) this.#faults.set(fault.place.slice(0, end.index), fault);
    }
  }

  /** The cause of the first fault at a place or inside it. @param {string} place */
  at(place) {
    const fault = this.#faults.get(place);
    return fault && causeOf(fault);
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
