import { invalid, node } from '@gaugekit/gauge/internal/basics'
import { Counter, type Handle as SharedHandle } from '../work/counter'

/** A worker thread's side of an item or a task. */
type AttachedItem = {
  /** Adds to the work done. */
  completeWork(amount: number): void
}

/** In a worker thread: adds to the item that the handle came from. */
function attach(handle: SharedHandle): AttachedItem {
  if (!node.util.types.isSharedArrayBuffer(handle?.gaugekitCounter))
    throw invalid('handle', handle, 'the result of item.share()')
  const counter = new Counter(handle)
  return { completeWork: (amount) => counter.add(amount) }
}

const worker = {
  /** In a worker thread: connects to the item or task whose `share()` gave the handle. */
  attach,
}

declare namespace worker {
  export type Handle = SharedHandle
}

export = worker
