import colorSupport from './index.js'

export default colorSupport
export const {
  /** Detects colour, Unicode, whether rows can be redrawn, and taskbar progress. */
  capabilities,
  /** 0 for none, 1 for the 16 basic colours, 2 for 256 colours, and 3 for 16 million. */
  level,
  /** The terminal shows the 16 basic colours. */
  hasBasic,
  /** The terminal shows 256 colours. */
  has256,
  /** The terminal shows 16 million colours. */
  has16m,
} = colorSupport
export type { Capabilities, Options, Support } from '../types.js'
