/// <reference types="node" preserve="true" />
import type { EventEmitter } from 'node:events'
import type { OutputStream } from '@gaugekit/gauge/internal/output'
import type { Gauge, Template, ThemeSet } from '@gaugekit/gauge/internal/owned-gauge'
import type { OutputOptions } from '../../outputs/options'
import type { Helpers } from '../../tasks/contract/helpers'
import type { Tracker } from '../trackers/tracker'
import type { TrackerGroup } from '../trackers/tracker-group'
import type { TrackerStream } from '../trackers/tracker-stream'

export type LogLevels =
  'silly' | 'verbose' | 'info' | 'timing' | 'http' | 'notice' | 'warn' | 'error' | 'silent'

export interface StyleObject {
  fg?: string | undefined
  bg?: string | undefined
  bold?: boolean | undefined
  inverse?: boolean | undefined
  underline?: boolean | undefined
  bell?: boolean | undefined
  beep?: boolean | undefined
}

export interface MessageObject {
  id: number
  level: string
  prefix: string
  message: string
  messageRaw: unknown[]
}

export interface Options extends OutputOptions {
  /** A level's name, in any letter case. */
  level?: string | undefined
  heading?: string | undefined
  progress?: false | 'line' | 'tree' | undefined
}

export type LevelMethod = (prefix: unknown, ...message: unknown[]) => void

/** The built-in levels, and any that `addLevel` has made. */
type Levels<Method> = Record<LogLevels, Method> & Record<string, Method>

/** A logger with its prefix bound. */
export type Scope = Levels<(...message: unknown[]) => void> & {
  log(level: string, ...message: unknown[]): void
}

/** What a logger shares with its items and groups. */
export interface SharedMethods extends DisplayMethods {
  log(level: string, prefix: unknown, ...message: unknown[]): void
  addLevel(level: string | number, rank: number, style?: StyleObject | null, display?: string | number): void
  emitLog(record: MessageObject): void
  scope(prefix: string): Scope
  /** Runs a callback with the bars off the screen and this logger's lines held. */
  suspend<Result>(callback: () => Result): Result
}

export interface DisplayMethods {
  useColor(): boolean
  enableColor(): void
  disableColor(): void
  enableUnicode(): void
  disableUnicode(): void
  enableProgress(): void
  disableProgress(): void
  showProgress(name?: string | null, completed?: number | null): void
  clearProgress(callback?: () => void): void
  setGaugeTemplate(template: Template): void
  setGaugeThemeset(themes: ThemeSet): void
}

/** Items and groups have these too. Streams do not, because they have their own by the same names. */
export interface OutputMethods {
  write(text: string, style?: StyleObject): void
  pause(): void
  resume(): void
}

export interface Members {
  newItem(name?: string, todo?: number, weight?: number): LogItem
  newStream(name?: string, size?: number, weight?: number): LogStream
  newGroup(name?: string, weight?: number): LogGroup
}

interface LoggingGroup extends TrackerGroup, SharedMethods, OutputMethods {
  newItem: Members['newItem']
  newStream: Members['newStream']
  newGroup: Members['newGroup']
}

export type LogItem = Tracker & SharedMethods & OutputMethods & Levels<LevelMethod>
export type LogStream = TrackerStream & SharedMethods & Levels<LevelMethod>
export type LogGroup = LoggingGroup & Levels<LevelMethod>

export interface LoggerState {
  level: string
  levels: Record<string, number>
  disp: Record<string, string | number>
  style: Record<string, StyleObject | null | undefined>
  heading: string
  headingStyle: StyleObject
  prefixStyle: StyleObject
  record: MessageObject[]
  maxRecordSize: number
  progressEnabled: boolean
}

export interface LoggerMethods extends SharedMethods, OutputMethods, Members, Helpers<LogGroup> {
  configure(options: Options): void
  /** Shows what proc-log emits on `process`, until the function that it returns is called. */
  captureProcLog(): () => void
}

export interface LoggerBase extends EventEmitter, LoggerState, LoggerMethods {
  get stream(): NodeJS.WritableStream
  set stream(stream: OutputStream | null | undefined)
  gauge: Gauge
  tracker: LogGroup
}

export type Logger = LoggerBase & Levels<LevelMethod>

export type DefaultLogger = { createLogger(options?: Options): Logger } & Logger
