import { checkOptions, oneOf, type Rules, rule } from '../options/rules'
import { applyOptions, OUTPUT_RULES } from '../outputs/options'
import type { Settings } from './contract/settings'
import type { LoggerState, Options } from './contract/types'
import { invalidLevel } from './lines/levels'

const RULES: Rules<Options> = {
  level: rule('the name of a level', (value) => typeof value === 'string'),
  heading: rule('a string', (value) => typeof value === 'string'),
  progress: oneOf("false, 'line' or 'tree'", false, 'line', 'tree'),
  ...OUTPUT_RULES,
}

/** The reporter's names, so that one LOG_LEVEL serves both. A level that the program has added comes first. */
const REPORTER_LEVELS = new Map([
  ['trace', 'silly'],
  ['debug', 'verbose'],
  ['success', 'info'],
  ['warning', 'warn'],
])

export interface Configurable {
  logger: LoggerState
  settings: Settings
  warnOfFile(message: string): void
  relocateProgress(): void
}

/** All that can throw comes first, so that a refused call changes nothing. */
export function configure(
  { logger, settings, warnOfFile, relocateProgress }: Configurable,
  options: Options,
): void {
  checkOptions(options, RULES)
  const level = options.level === undefined ? logger.level : findLevel(logger, options.level)
  applyOptions(settings, options, warnOfFile)

  logger.level = level
  if (options.heading !== undefined) {
    // The heading is defined, not assigned, because the user may have made it a getter.
    const plain = { writable: true, enumerable: true, configurable: true }
    Object.defineProperty(logger, 'heading', { value: options.heading, ...plain })
  }
  settings.progress = options.progress || settings.progress
  if (options.progress !== undefined) logger.progressEnabled = options.progress !== false
  if (affectsDisplay(options)) relocateProgress()
}

/** An empty name changes nothing, so that an environment variable can be passed as it is. */
function findLevel(logger: LoggerState, given: string): string {
  const names = Object.keys(logger.levels)
  if (names.includes(given)) return given
  const wanted = given.trim().toLowerCase()
  if (wanted === '') return logger.level
  const level = [wanted, REPORTER_LEVELS.get(wanted)]
    .map((each) => names.find((name) => name.toLowerCase() === each))
    .find(Boolean)
  if (level === undefined) throw invalidLevel(logger, given)
  return level
}

/** Whether a display of progress has to be set up again after these options. */
function affectsDisplay(options: Options): boolean {
  return (['stream', 'env', 'clock', 'format', 'progress', 'color'] as const).some(
    (key) => options[key] !== undefined,
  )
}
