import { invalid } from '@gaugekit/gauge/internal/basics'
import { FileOutput } from '../outputs/file'
import { Redactor } from '../records/redaction/redactor'
import type { LoggerBase, Options } from './contract/types'
import type { Core } from './core'
import { invalidLevel } from './lines/levels'

type Rule = [accepts: (value: unknown) => boolean, description: string]

const oneOf =
  (...accepted: unknown[]) =>
  (value: unknown): boolean =>
    accepted.includes(value)

const hasMethod = (value: unknown, name: string): boolean => typeof Object(value)[name] === 'function'

const isSecret = (value: unknown): boolean => typeof value === 'string' || hasMethod(value, 'exec')

const RULES: Record<keyof Options, Rule> = {
  level: [(value) => typeof value === 'string', 'the name of a level'],
  heading: [(value) => typeof value === 'string', 'a string'],
  stream: [(value) => value === null || hasMethod(value, 'write'), 'a writable stream, or null'],
  progress: [oneOf(false, 'line', 'tree'), "false, 'line' or 'tree'"],
  format: [oneOf('text', 'json'), "'text' or 'json'"],
  timestamps: [oneOf(true, false), 'true or false'],
  file: [(value) => value === false || (typeof value === 'string' && value !== ''), 'a path, or false'],
  redact: [
    (value) => typeof value === 'boolean' || Array.isArray(value),
    'true, false, or a list of strings and RegExps',
  ],
  env: [(value) => typeof value === 'object' && value !== null, 'an object of environment variables'],
  clock: [(value) => hasMethod(value, 'now') && hasMethod(value, 'after'), 'an object with now and after'],
}

/** All that can throw comes first, so that a refused call changes nothing. */
export function configure(core: Core, options: Options): void {
  const { logger, settings, pipeline } = core
  check(options)
  const level = options.level === undefined ? logger.level : findLevel(logger, options.level)
  const file = options.file ? openFile(core, options.file) : undefined

  logger.level = level
  if (options.heading !== undefined) {
    // Defined, not assigned, because it may have been made a getter.
    const plain = { writable: true, enumerable: true, configurable: true }
    Object.defineProperty(logger, 'heading', { value: options.heading, ...plain })
  }
  if (options.file !== undefined) {
    pipeline.file?.close()
    pipeline.file = file
  }
  if (options.redact !== undefined) {
    settings.redactor = options.redact
      ? new Redactor(options.redact === true ? [] : options.redact)
      : undefined
  }
  if (options.stream !== undefined) settings.stream = options.stream
  settings.env = options.env ?? settings.env
  settings.clock = options.clock ?? settings.clock
  settings.format = options.format ?? settings.format
  settings.timestamps = options.timestamps ?? settings.timestamps
  settings.progress = options.progress || settings.progress

  if (options.progress !== undefined) logger.progressEnabled = options.progress !== false
  if ((['stream', 'env', 'clock', 'format', 'progress'] as const).some((key) => options[key] !== undefined)) {
    core.moveProgress()
  }
}

function check(options: Options): void {
  if (typeof options !== 'object' || options === null) throw invalid('options', options, 'an object')
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(RULES, name)) throw invalid('option', name, `one of ${Object.keys(RULES).join(', ')}`)
    const [accepts, description] = RULES[name as keyof Options]
    if (value !== undefined && !accepts(value)) throw invalid(name, value, description)
  }
  // Checked one by one, so that the error does not print the other secrets.
  for (const secret of Array.isArray(options.redact) ? options.redact : []) {
    if (!isSecret(secret)) throw invalid('redact entry', secret, 'a string or a RegExp')
  }
}

function findLevel(logger: LoggerBase, given: string): string {
  const names = Object.keys(logger.levels)
  const level = names.includes(given)
    ? given
    : names.find((name) => name.toLowerCase() === given.toLowerCase())
  if (level === undefined) throw invalidLevel(logger, given)
  return level
}

function openFile({ pipeline }: Core, path: string): FileOutput {
  return new FileOutput(path, (message) => pipeline.log('warn', 'logfile', [message]))
}
