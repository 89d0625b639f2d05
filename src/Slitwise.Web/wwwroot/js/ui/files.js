import { h } from './dom.js';

/** @returns {Promise<File[]>} */
export function chooseFiles() {
  return new Promise(resolve => {
    const picker = h('input', { type: 'file', accept: '.xlsx,.xls,.xlsm,.csv,.tsv,.txt,.json,.prx' });
    picker.addEventListener('change', () => resolve([...picker.files ?? []]));
    picker.addEventListener('cancel', () => resolve([]));
    picker.click();
  });
}

/**
 * @param {HTMLElement} area
 * @param {(file: File) => unknown} onDrop
 */
export function acceptDrops(area, onDrop) {
  area.addEventListener('dragover', event => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    area.classList.add('dropping');
  });
  area.addEventListener('dragleave', () => area.classList.remove('dropping'));
  area.addEventListener('drop', event => {
    area.classList.remove('dropping');
    const file = event.dataTransfer?.files[0];
    if (!file) return;
    event.preventDefault();
    onDrop(file);
  });
}

/**
 * @param {Blob} content
 * @param {string} name
 */
export function saveFile(content, name) {
  const href = URL.createObjectURL(content);
  h('a', { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
