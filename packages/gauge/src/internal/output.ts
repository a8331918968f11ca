// Writing text that lasts: to a stream, above any bars, or to a descriptor.
export type { Environment, OutputStream } from '../screen/contract/types'
export { wantsColor } from '../screen/streams/appearance'
export { sleep, writeFully } from '../screen/streams/descriptor'
export { drawableWidth } from '../screen/streams/terminal'
export { writeText } from '../screen/streams/write'
export { suspendScreens } from '../screen/suspend'
