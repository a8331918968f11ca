import { isObject } from '@gaugekit/gauge/internal/basics'
import type { Environment, OutputStream } from '@gaugekit/gauge/internal/output'
import type { Clock } from '@gaugekit/gauge/internal/process'
import { hasMethod, oneOf, type Rules, rule, SWITCH } from '../options/rules'
import type { OutputSettings } from './settings'

/** Most programs only set a level. */
const load = {
  file: () => require('./file') as typeof import('./file'),
  redactor: () => require('../records/redaction/redactor') as typeof import('../records/redaction/redactor'),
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

const SECRET = rule('a string or a RegExp', (value) => typeof value === 'string' || hasMethod(value, 'exec'))
const REDACT = oneOf('true, false, or a list of strings and RegExps', true, false)

export const OUTPUT_RULES: Rules<OutputOptions> = {
  stream: rule('a writable stream, or null', (value) => value === null || hasMethod(value, 'write')),
  format: oneOf("'text' or 'json'", 'text', 'json'),
  timestamps: SWITCH,
  localTime: SWITCH,
  color: SWITCH,
  file: rule('a path, or false', (value) => value === false || (typeof value === 'string' && value !== '')),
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
  if (options.file !== undefined) {
    const file = options.file ? new (load.file().FileOutput)(options.file, warnOfFile) : undefined
    settings.file?.close()
    settings.file = file
  }
  if (options.redact !== undefined) {
    settings.redactor = options.redact
      ? new (load.redactor().Redactor)(options.redact === true ? [] : options.redact)
      : undefined
  }
  if (options.stream !== undefined) settings.stream = options.stream
  settings.env = options.env ?? settings.env
  settings.clock = options.clock ?? settings.clock
  settings.localTime = options.localTime ?? settings.localTime
  settings.forcedColor = options.color ?? settings.forcedColor
  settings.format = options.format ?? settings.format
  settings.timestamps = options.timestamps ?? settings.timestamps
}
