import { invalid, node } from '@gaugekit/gauge/internal/basics'
import { Counter, type Handle as SharedHandle } from '../work/counter'

/** In a worker thread: adds to the item that the handle came from. */
function attach(handle: SharedHandle): { completeWork(amount: number): void } {
  if (!node.util.types.isSharedArrayBuffer(handle?.gaugekitCounter))
    throw invalid('handle', handle, 'the result of item.share()')
  const counter = new Counter(handle)
  return { completeWork: (amount) => counter.add(amount) }
}

const worker = { attach }

declare namespace worker {
  export type Handle = SharedHandle
}

export = worker
