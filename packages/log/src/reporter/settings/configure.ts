import { invalid, isObject, node } from '@gaugekit/gauge/internal/basics'
import { checkOptions, oneOf, type Rules, rule, SWITCH } from '../../options/rules'
import { applyOptions, OUTPUT_RULES, PATH } from '../../outputs/options'
import type { Level, ReporterOptions } from '../contract/types'
import { RANKS, type ReporterSettings } from './settings'

const LEVELS = new Map<string, Level>([
  ['debug', 'debug'],
  ['verbose', 'debug'],
  ['trace', 'debug'],
  ['silly', 'debug'],
  ['info', 'info'],
  ['timing', 'info'],
  ['http', 'info'],
  ['notice', 'info'],
  ['success', 'info'],
  ['warn', 'warn'],
  ['warning', 'warn'],
  ['error', 'error'],
  ['silent', 'silent'],
])

/** A level, by any of its names. */
export function levelNamed(name: unknown): Level {
  const level = typeof name === 'string' ? LEVELS.get(name.trim().toLowerCase()) : undefined
  if (!level) throw invalid('level', name, 'one of debug, info, warn, error, silent')
  return level
}

/** An empty name changes nothing, so that an environment variable can be passed as it is. */
const isBlank = (name: unknown): boolean =>
  name === undefined || (typeof name === 'string' && name.trim() === '')

const RULES: Rules<ReporterOptions> = {
  level: (_, value) => void (isBlank(value) || levelNamed(value)),
  progress: SWITCH,
  ...OUTPUT_RULES,
  debugScopes: rule("a list such as 'db*,-db:pool'", (value) => typeof value === 'string'),
  remember: PATH,
  theme: rule('an object', isObject),
  nest: oneOf("true, false or 'strict'", true, false, 'strict'),
}

/** All that can throw comes first, so that a refused call changes nothing. */
export function configureReporter(
  settings: ReporterSettings,
  options: ReporterOptions,
  warnOfFile: (message: string) => void,
): void {
  checkOptions(options, RULES)
  const level = isBlank(options.level) ? undefined : levelNamed(options.level)
  const theme = options.theme && (require('./theme') as typeof import('./theme')).compileTheme(options.theme)
  applyOptions(settings, options, warnOfFile)
  settings.theme = theme ?? settings.theme
  if (level) settings.threshold = RANKS[level]
  if (options.debugScopes !== undefined)
    settings.isDebugScope = (require('./debug-scopes') as typeof import('./debug-scopes')).scopeTestOf(
      options.debugScopes,
    )
  settings.progress = options.progress ?? settings.progress
  const { remember } = options
  if (remember !== undefined) settings.remember = remember ? node.path.resolve(remember) : undefined
  settings.nest = options.nest ?? settings.nest
  settings.forgetLook()
}
