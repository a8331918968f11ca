// The clock, and the end of the process.
export type { Clock } from '../screen/contract/types'
export { unwatchExit, watchExit } from '../screen/process/exit'
