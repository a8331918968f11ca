import type * as types from '../npmlog/contract/types'
import { createDefaultLogger, createLogger, define } from '../npmlog/create-logger'

declare const jest: unknown

const log = createDefaultLogger() as types.DefaultLogger

define(log, { createLogger })

// Jest's automatic mocks pass over getters, and these two are getters until their first read.
if (typeof jest !== 'undefined') void [log.gauge, log.tracker]

declare namespace log {
  export type Logger = types.Logger
  export type LogGroup = types.LogGroup
  export type LogItem = types.LogItem
  export type LogLevels = types.LogLevels
  export type LogStream = types.LogStream
  export type MessageObject = types.MessageObject
  export type Options = types.Options
  export type Scope = types.Scope
  export type StyleObject = types.StyleObject
}

export = log
