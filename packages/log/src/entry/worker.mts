import worker from './worker.js'

export default worker
/** In a worker thread: connects to the item or task whose `share()` gave the handle. */
export const attach: typeof worker.attach = worker.attach
/** What `share()` returns, for `attach` in a worker thread. */
export type Handle = worker.Handle
