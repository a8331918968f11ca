import colorSupport from './index.js'

export default colorSupport
export const { capabilities, level, hasBasic, has256, has16m } = colorSupport
export type { Capabilities, Options, Support } from '../types.js'
