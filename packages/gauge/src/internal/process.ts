// The clock, and the end of the process.

export { runBlocking } from '../screen/blocking'
export { declareMeter } from '../screen/contract/registry'
export type { Clock } from '../screen/contract/types'
export { endGracefully } from '../screen/graceful'
export { awaitedTimer, systemClock } from '../screen/process/clock'
export { EndGuard } from '../screen/process/end-guard'
export { fatalSignal, isProcessEnding, unwatchExit, watchExit } from '../screen/process/exit'
export { overhearSignals } from '../screen/process/signals'
export { hearSignals, isHoldingInterrupts, unheardSignals } from '../screen/process/waiting-signals'
export { allJobs, groupsBelow, hasProc } from '../screen/sharing/jobs'
