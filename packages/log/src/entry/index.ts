import type * as types from '../npmlog/contract/types'
import { log as defaultLogger } from '../npmlog/default-logger'

const log: types.DefaultLogger = defaultLogger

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
