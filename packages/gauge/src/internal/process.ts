// The clock, and the end of the process.

export { runBlocking } from '../screen/blocking'
export { declareMeter } from '../screen/contract/registry'
export type { Clock } from '../screen/contract/types'
export { endGracefully } from '../screen/graceful'
export { awaitedTimer, systemClock } from '../screen/process/clock'
export { fatalSignal, isProcessEnding, unwatchExit, watchExit } from '../screen/process/exit'
export { isHoldingInterrupts } from '../screen/process/shutdown'
export { overhearSignals } from '../screen/process/signals'
export { allJobs, groupsBelow, hasProc } from '../screen/sharing/jobs'
