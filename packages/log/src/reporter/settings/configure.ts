import { invalid, isObject } from '@gaugekit/gauge/internal/basics'
import { applyOptions, checkOptions, oneOf, type Rule } from '../../outputs/options'
import type { Level, ReporterOptions } from '../contract/types'
import { RANKS, type ReporterSettings } from './settings'

const LEVELS = new Map<string, Level>([
  ['debug', 'debug'],
  ['verbose', 'debug'],
  ['trace', 'debug'],
  ['info', 'info'],
  ['success', 'info'],
  ['warn', 'warn'],
  ['warning', 'warn'],
  ['error', 'error'],
  ['silent', 'silent'],
])
const ACCEPTED_LEVELS = 'one of debug, info, warn, error, silent'

const RULES: Record<string, Rule> = {
  level: [(value) => typeof value === 'string', ACCEPTED_LEVELS],
  progress: [oneOf(true, false), 'true or false'],
}

/** All that can throw comes first, so that a refused call changes nothing. */
export function configureReporter(
  settings: ReporterSettings,
  options: ReporterOptions,
  warnOfFile: (message: string) => void,
): void {
  checkOptions(options, RULES, {
    theme: [isObject, 'an object'],
  })
  const name = options.level?.trim().toLowerCase()
  const level = name && LEVELS.get(name)
  if (name && !level) throw invalid('level', options.level, ACCEPTED_LEVELS)
  const makeLook =
    options.theme && (require('./theme') as typeof import('./theme')).compileTheme(options.theme)
  applyOptions(settings, options, warnOfFile)
  settings.makeLook = makeLook ?? settings.makeLook
  if (level) settings.threshold = RANKS[level]
  settings.progress = options.progress ?? settings.progress
  settings.forgetLook()
}
