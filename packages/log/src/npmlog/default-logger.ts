import type { DefaultLogger } from './contract/types'
import { createLogger, define } from './create-logger'

declare const jest: unknown

export const log = createLogger() as DefaultLogger

define(log, { createLogger })

// Jest's automatic mocks pass over getters, and these two are getters until their first read.
if (typeof jest !== 'undefined') void [log.gauge, log.tracker]
