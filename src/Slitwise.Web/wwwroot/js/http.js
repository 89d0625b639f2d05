import { say, t } from './text/language.js';
import { input, labelled } from './ui/controls.js';
import { ask } from './ui/dialog.js';
import { h } from './ui/dom.js';

/** A request that failed. The status is 0 if the server did not answer. */
export class ApiError extends Error {
  /**
   * @param {number} status
   * @param {string} message
   * @param {Fault[]} faults
   */
  constructor(status, message, faults = []) {
    super(message);
    this.status = status;
    this.faults = faults;
  }
}

/** @type {Promise<boolean> | null} */
let tokenQuestion = null;

/**
 * @param {string} method
 * @param {string} path
 * @param {unknown} [body] A form, a file, or anything else as JSON.
 * @param {RequestInit} init
 * @returns {Promise<Response>}
 */
export async function send(method, path, body, init = {}) {
  const headers = new Headers(init.headers);
  const token = sessionStorage.getItem('token');
  if (token) headers.set('Authorization', `Bearer ${token}`);
  const isRaw = body instanceof FormData || body instanceof Blob;
  if (body !== undefined && !isRaw) headers.set('Content-Type', 'application/json');
  const response = await fetch(`api/v1/${path}`, { ...init, method, headers, body: isRaw ? body : JSON.stringify(body) })
    .catch(() => { throw new ApiError(0, t('The server does not answer. Is Slitwise still running?')); });
  if (response.ok) return response;

  if (response.status === 401 && await (tokenQuestion ??= askForToken(token !== null))) return send(method, path, body, init);
  /** @type {{ message?: Message, faults?: Fault[] }} */
  const problem = await response.json().catch(() => ({}));
  throw new ApiError(response.status, problem.message ? say(problem.message) : response.statusText, problem.faults);
}

/**
 * The data of each server-sent event. Unlike EventSource, fetch can carry the token.
 * @param {string} path
 * @param {AbortSignal} signal
 */
export async function* events(path, signal) {
  const response = await send('GET', path, undefined, { signal });
  const reader = /** @type {ReadableStream<Uint8Array<ArrayBuffer>>} */ (response.body).pipeThrough(new TextDecoderStream()).getReader();
  let pending = '';
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    const lines = (pending + chunk.value).split('\n');
    pending = lines.pop() ?? '';
    yield* lines.filter(line => line.startsWith('data:')).map(line => line.slice('data:'.length));
  }
}

/** @param {boolean} refused */
async function askForToken(refused) {
  let token = '';
  const answer = await ask(t('This server needs a token'), [
    h('p', {}, refused ? t('That token was not accepted.') : t('Ask whoever started the server for it.')),
    labelled(t('Token'), input('', value => token = value, { type: 'password' })),
  ], [['enter', t('Continue'), 'primary']]);
  // A header takes nothing but ASCII, and no token holds anything else.
  if (answer) sessionStorage.setItem('token', token.replace(/[^!-~]/g, ''));
  tokenQuestion = null;
  return answer !== null;
}
