// The clock, and the end of the process.
export type { Clock } from '../screen/contract/types'
export { endGracefully } from '../screen/graceful'
export { awaitedTimer, systemClock } from '../screen/process/clock'
export { EndGuard } from '../screen/process/end-guard'
export { fatalSignal, unwatchExit, watchExit } from '../screen/process/exit'
export { blocking } from '../screen/suspend'
