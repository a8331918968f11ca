/// <reference types="node" preserve="true" />
import type { EventEmitter } from 'node:events'
import type { OutputStream } from '@gaugekit/gauge/internal/output'
import type { Gauge, Template, ThemeSet } from '@gaugekit/gauge/internal/owned-gauge'
import type { OutputOptions } from '../../outputs/options'
import type { Helpers } from '../../tasks/contract/helpers'
import type { Tracker } from '../trackers/tracker'
import type { TrackerGroup } from '../trackers/tracker-group'
import type { TrackerStream } from '../trackers/tracker-stream'

/** The built-in levels, lowest first. */
export type LogLevels =
  'silly' | 'verbose' | 'info' | 'timing' | 'http' | 'notice' | 'warn' | 'error' | 'silent'

/** The look of a level's name, a heading or a prefix. */
export interface StyleObject {
  /** The text's colour, such as `'red'`. */
  fg?: string | undefined
  /** The background's colour. */
  bg?: string | undefined
  /** Makes the text bold. */
  bold?: boolean | undefined
  /** Swaps the two colours. */
  inverse?: boolean | undefined
  /** Underlines the text. */
  underline?: boolean | undefined
  /** Rings the terminal's bell. */
  bell?: boolean | undefined
  /** Another name for `bell`. */
  beep?: boolean | undefined
}

/** One log call, as `record` and the events have it. */
export interface MessageObject {
  /** The record's number, which rises with each call. */
  id: number
  /** The level's name. */
  level: string
  /** The call's first argument. */
  prefix: string
  /** The formatted message. */
  message: string
  /** The arguments that the message was made from. */
  messageRaw: unknown[]
}

/** The options of a logger. */
export interface Options extends OutputOptions {
  /**
   * The lowest level that is printed, in any letter case. The reporter's names work too, and `''` changes nothing.
   * @default 'info'
   */
  level?: string | undefined
  /** A word that starts every line. */
  heading?: string | undefined
  /**
   * How trackers are shown: as a tree of rows, as npm's one line, or not at all.
   * @default false
   */
  progress?: false | 'line' | 'tree' | undefined
}

export type LevelMethod = (prefix: unknown, ...message: unknown[]) => void

/** The built-in levels, and any that `addLevel` has made. */
type Levels<Method> = {
  /** Logs at the lowest level, which is hidden unless you ask for it. */
  silly: Method
  /** Logs detail, which is hidden unless you ask for it. */
  verbose: Method
  /**
   * Logs an ordinary message. A prefix comes first, and then the arguments of `util.format`.
   * @example
   * log.info('fetch', 'got %d files', 3)
   */
  info: Method
  /** Logs how long something took. */
  timing: Method
  /** Logs a request. */
  http: Method
  /** Logs something that the user should notice. */
  notice: Method
  /** Logs a warning. */
  warn: Method
  /** Logs an error. An Error prints with its stack and its causes. */
  error: Method
  /** Logs at the highest level. As the logger's `level`, `'silent'` hides all the other levels. */
  silent: Method
} & Record<string, Method>

/** A logger with its prefix bound. */
export type Scope = Levels<(...message: unknown[]) => void> & {
  /** Logs at a level that is given by name. */
  log(level: string, ...message: unknown[]): void
}

/** What a logger shares with its items and groups. */
export interface SharedMethods extends DisplayMethods {
  /** Logs at a level that is given by name. An unknown level emits an `error` event. */
  log(level: string, prefix: unknown, ...message: unknown[]): void
  /** Adds a level and its method. `rank` orders it among the others, and `display` is its printed name. */
  addLevel(level: string | number, rank: number, style?: StyleObject | null, display?: string | number): void
  /** Prints a record, if its level shows. */
  emitLog(record: MessageObject): void
  /** Returns the level methods with the prefix already filled in. */
  scope(prefix: string): Scope
  /** Runs a callback with the bars off the screen and this logger's lines held. */
  suspend<Result>(callback: () => Result): Result
}

export interface DisplayMethods {
  /** Whether lines get colour. */
  useColor(): boolean
  /** Uses colour, whatever the stream is. */
  enableColor(): void
  /** Uses no colour, whatever the stream is. */
  disableColor(): void
  /** Draws the bars with Unicode. */
  enableUnicode(): void
  /** Draws the bars with ASCII. */
  disableUnicode(): void
  /** Shows the trackers' progress. */
  enableProgress(): void
  /** Stops showing progress. */
  disableProgress(): void
  /** Draws the one-line bar now, with this name and fraction. */
  showProgress(name?: string | null, completed?: number | null): void
  /** Erases the bar until the next update, and then calls back. */
  clearProgress(callback?: () => void): void
  /** Changes the parts of the one-line bar. */
  setGaugeTemplate(template: Template): void
  /** Changes the themes of the one-line bar. */
  setGaugeThemeset(themes: ThemeSet): void
}

/** Items and groups have these too. Streams do not, because they have their own by the same names. */
export interface OutputMethods {
  /** Writes text as it is, with no prefix and no newline. */
  write(text: string, style?: StyleObject): void
  /** Holds lines back and hides the bar, until `resume`. */
  pause(): void
  /** Prints the lines that were held, and shows the bar again. */
  resume(): void
}

export interface Members {
  /** Adds a tracker for `todo` units of work. `weight` is its share of its group, 1 unless you give it. */
  newItem(name?: string, todo?: number, weight?: number): LogItem
  /** Adds a stream that counts the `size` bytes which pass through it. */
  newStream(name?: string, size?: number, weight?: number): LogStream
  /** Adds a group, whose progress is that of its members. */
  newGroup(name?: string, weight?: number): LogGroup
}

interface LoggingGroup extends TrackerGroup, SharedMethods, OutputMethods {
  /** Adds a tracker for `todo` units of work. `weight` is its share of this group, 1 unless you give it. */
  newItem: Members['newItem']
  /** Adds a stream that counts the `size` bytes which pass through it. */
  newStream: Members['newStream']
  /** Adds a group, whose progress is that of its members. */
  newGroup: Members['newGroup']
}

/** A tracker that can also log. */
export type LogItem = Tracker & SharedMethods & OutputMethods & Levels<LevelMethod>
/** A counting stream that can also log. */
export type LogStream = TrackerStream & SharedMethods & Levels<LevelMethod>
/** A group of trackers that can also log. */
export type LogGroup = LoggingGroup & Levels<LevelMethod>

export interface LoggerState {
  /**
   * The lowest level that is printed.
   * @default 'info'
   */
  level: string
  /** The rank of each level. */
  levels: Record<string, number>
  /** The printed name of each level. */
  disp: Record<string, string | number>
  /** The look of each level's name. */
  style: Record<string, StyleObject | null | undefined>
  /** A word that starts every line. */
  heading: string
  /** The look of the heading. */
  headingStyle: StyleObject
  /** The look of prefixes. */
  prefixStyle: StyleObject
  /** The recent records, of every level. */
  record: MessageObject[]
  /**
   * About how many records are kept. With 0, none are.
   * @default 10000
   */
  maxRecordSize: number
  /** Whether progress is shown. */
  progressEnabled: boolean
}

export interface LoggerMethods extends SharedMethods, OutputMethods, Members, Helpers<LogGroup> {
  /**
   * Changes the given options. A bad option throws, and changes nothing.
   * @example
   * log.configure({ level: 'verbose', progress: 'tree', file: 'debug.log' })
   */
  configure(options: Options): void
  /** Hides one more secret from now on, and turns redaction on. */
  addSecret(secret: string | RegExp): void
  /** Shows what proc-log emits on `process`, until the function that it returns is called. */
  captureProcLog(): () => void
}

export interface LoggerBase extends EventEmitter, LoggerState, LoggerMethods {
  /**
   * Where lines and progress go. With null, nothing is printed.
   * @default process.stderr
   */
  get stream(): NodeJS.WritableStream
  set stream(stream: OutputStream | null | undefined)
  /** The one-line bar. You can replace it. */
  gauge: Gauge
  /** The root of the logger's trackers. */
  tracker: LogGroup
}

/** A logger with npmlog's interface. */
export type Logger = LoggerBase & Levels<LevelMethod>

export type DefaultLogger = {
  /** Makes a logger that shares only the terminal with the others. */
  createLogger(options?: Options): Logger
} & Logger
