// The clock, and the end of the process.

export { declareMeter } from '../contract/registry'
export type { Clock } from '../contract/types'
export { afterPoll, awaitedTimer, systemClock } from '../process/clock'
export { whenLoopRunsEmpty } from '../process/empty-loop'
export { EndGuard } from '../process/end-guard'
export { fatalSignal, isProcessEnding, unwatchExit, watchExit } from '../process/exit'
export { allJobs, groupsBelow, hasProc } from '../process/jobs'
export {
  awaitPendingSignals,
  interruptIfHolding,
  isHoldingInterrupts,
  pendingSignals,
} from '../process/pending-signals'
export { holdShutdown } from '../process/shutdown'
export { observeSignals, watchSignals } from '../process/signals'
export { runBlocking } from '../screen/blocking'
