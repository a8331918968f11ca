import { checkNames, invalid, isObject } from '@gaugekit/gauge/internal/basics'
import type { Environment, OutputStream } from '@gaugekit/gauge/internal/output'
import type { Clock } from '@gaugekit/gauge/internal/process'
import type { OutputSettings } from './settings'

/** Most programs only set a level. */
const load = {
  file: () => require('./file') as typeof import('./file'),
  redactor: () => require('../records/redaction/redactor') as typeof import('../records/redaction/redactor'),
}

/** The options that the logger and the reporter have in common. */
export interface OutputOptions {
  stream?: OutputStream | null | undefined
  format?: 'text' | 'json' | undefined
  timestamps?: boolean | undefined
  /** Every record of every level is appended here as a JSON line. `false` closes the file. */
  file?: string | false | undefined
  /** `true` for the built-in rules, or more secrets to hide beside those. */
  redact?: boolean | readonly (string | RegExp)[] | undefined
  env?: Environment | undefined
  clock?: Clock | undefined
}

export type Rule = [accepts: (value: unknown) => boolean, description: string]

export const oneOf =
  (...accepted: unknown[]) =>
  (value: unknown): boolean =>
    accepted.includes(value)

const hasMethod = (value: unknown, name: string): boolean => typeof Object(value)[name] === 'function'

const isSecret = (value: unknown): boolean => typeof value === 'string' || hasMethod(value, 'exec')

const RULES: Record<keyof OutputOptions, Rule> = {
  stream: [(value) => value === null || hasMethod(value, 'write'), 'a writable stream, or null'],
  format: [oneOf('text', 'json'), "'text' or 'json'"],
  timestamps: [oneOf(true, false), 'true or false'],
  file: [(value) => value === false || (typeof value === 'string' && value !== ''), 'a path, or false'],
  redact: [
    (value) => typeof value === 'boolean' || Array.isArray(value),
    'true, false, or a list of strings and RegExps',
  ],
  env: [isObject, 'an object of environment variables'],
  clock: [(value) => hasMethod(value, 'now') && hasMethod(value, 'after'), 'an object with now and after'],
}

/** Throws for the first option that is unknown or refused. The caller's own options are listed around the shared ones. */
export function checkOptions(
  options: OutputOptions,
  ownRules: Record<string, Rule>,
  lastRules: Record<string, Rule> = {},
): void {
  const rules: Record<string, Rule> = { ...ownRules, ...RULES, ...lastRules }
  checkNames(options, Object.keys(rules))
  for (const [name, value] of Object.entries(options)) {
    const [accepts, description] = rules[name] as Rule
    if (value !== undefined && !accepts(value)) throw invalid(name, value, description)
  }
  // The entries are checked one by one, so that the error does not print the other secrets.
  for (const secret of Array.isArray(options.redact) ? options.redact : []) {
    if (!isSecret(secret)) throw invalid('redact entry', secret, 'a string or a RegExp')
  }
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
  settings.format = options.format ?? settings.format
  settings.timestamps = options.timestamps ?? settings.timestamps
}
