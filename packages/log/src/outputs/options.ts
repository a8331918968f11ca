import { invalid, isObject } from '@gaugekit/gauge/internal/basics'
import type { Environment, OutputStream } from '@gaugekit/gauge/internal/output'
import type { Clock } from '@gaugekit/gauge/internal/process'
import { hasMethod, oneOf, type Rule, type Rules, rule, SWITCH } from '../options/rules'
import type { Secret } from './capture'
import type { OutputSettings } from './settings'

/** Most programs only set a level. */
const load = {
  file: () => require('./file') as typeof import('./file'),
  folder: () => require('./log-folder') as typeof import('./log-folder'),
}

/** The options that the logger and the reporter have in common. */
export interface OutputOptions {
  /**
   * Where lines and progress go. With null, nothing is printed.
   * @default process.stderr
   */
  stream?: OutputStream | null | undefined
  /**
   * With `'json'`, each record is printed as one JSON line.
   * @default 'text'
   */
  format?: 'text' | 'json' | undefined
  /**
   * Starts each text line with the time, in ISO 8601.
   * @default false
   */
  timestamps?: boolean | undefined
  /**
   * Timestamps in text are in this computer's zone, with its offset. JSON stays in UTC.
   * @default false
   */
  localTime?: boolean | undefined
  /**
   * Turns colour on or off, whatever the environment says, as for `--no-color`. `undefined` changes nothing.
   * @default what the stream and the environment allow
   */
  color?: boolean | undefined
  /** Every record of every level is appended here as a JSON line. `false` closes the file. */
  file?: string | false | undefined
  /** In place of `file`: a folder in which each process gets a new log file. `false` closes the file. */
  logFolder?: string | false | undefined
  /**
   * The number of log files that `logFolder` keeps. Older ones are removed.
   * @default 10
   */
  maxLogFiles?: number | undefined
  /**
   * Hides secrets. `true` uses the built-in rules, and a list adds your own secrets to those rules.
   * @default false
   */
  redact?: boolean | readonly (string | RegExp)[] | undefined
  /**
   * The environment variables to read, for tests.
   * @default process.env
   */
  env?: Environment | undefined
  /**
   * The clock, for tests.
   * @default the real clock
   */
  clock?: Clock | undefined
}

export const PATH: Rule = rule(
  'a path, or false',
  (value) => value === false || (typeof value === 'string' && value !== ''),
)
const SECRET = rule('a string or a RegExp', (value) => typeof value === 'string' || hasMethod(value, 'exec'))
const REDACT = oneOf('true, false, or a list of strings and RegExps', true, false)

export const OUTPUT_RULES: Rules<OutputOptions> = {
  stream: rule('a writable stream, or null', (value) => value === null || hasMethod(value, 'write')),
  format: oneOf("'text' or 'json'", 'text', 'json'),
  timestamps: SWITCH,
  localTime: SWITCH,
  color: SWITCH,
  file: PATH,
  logFolder: PATH,
  maxLogFiles: rule(
    'a whole number from 1 up, or Infinity',
    (value) => value === Infinity || (Number.isInteger(value) && (value as number) >= 1),
  ),
  redact(name, value) {
    // The entries are checked one by one, so that the error does not print the other secrets.
    if (Array.isArray(value)) for (const secret of value) SECRET('redact entry', secret)
    else REDACT(name, value)
  },
  env: rule('an object of environment variables', isObject),
  clock: rule(
    'an object with now and after',
    (value) => hasMethod(value, 'now') && hasMethod(value, 'after'),
  ),
}

/** Only opening the file can throw, and that comes first, so a refused call changes nothing. */
export function applyOptions(
  settings: OutputSettings,
  options: OutputOptions,
  warnOfFile: (message: string) => void,
): void {
  applyFile(settings, options, warnOfFile)
  const { redact } = options
  if (redact !== undefined) settings.listSecrets(redact === true ? [] : redact || undefined)
  if (options.stream !== undefined) settings.stream = options.stream
  settings.env = options.env ?? settings.env
  settings.clock = options.clock ?? settings.clock
  settings.localTime = options.localTime ?? settings.localTime
  settings.forcedColor = options.color ?? settings.forcedColor
  settings.format = options.format ?? settings.format
  settings.timestamps = options.timestamps ?? settings.timestamps
}

function applyFile(settings: OutputSettings, options: OutputOptions, warn: (message: string) => void): void {
  const { file, logFolder, maxLogFiles } = options
  if (file && logFolder) throw invalid('logFolder', logFolder, 'either file or logFolder, and not both')
  const closes = file === false || (logFolder === false && settings.fileInFolder !== undefined)
  if (file || logFolder || closes) {
    const inFolder = logFolder ? load.folder().pathIn(logFolder) : undefined
    const path = file || inFolder
    const opened = path ? new (load.file().FileOutput)(path, warn) : undefined
    settings.file?.close()
    settings.file = opened
    settings.fileInFolder = inFolder
  }
  settings.maxLogFiles = maxLogFiles ?? settings.maxLogFiles
  if (settings.fileInFolder && (logFolder || maxLogFiles))
    load.folder().removeOldFiles(settings.fileInFolder, settings.maxLogFiles)
}

/** `addSecret`, for the logger and the reporter. */
export function addSecretTo(settings: OutputSettings, secret: unknown): void {
  SECRET('secret', secret)
  settings.addSecret(secret as Secret)
}
