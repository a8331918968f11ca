import { isObject } from '@gaugekit/gauge/internal/basics'
import { checkOptions, oneOf, type Rules, rule, SWITCH } from '../../options/rules'
import { applyOptions, OUTPUT_RULES } from '../../outputs/options'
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
const levelNamed = (name = ''): Level | undefined => LEVELS.get(name.trim().toLowerCase())

const RULES: Rules<ReporterOptions> = {
  level: rule(
    'one of debug, info, warn, error, silent',
    (value) => typeof value === 'string' && (value.trim() === '' || levelNamed(value) !== undefined),
  ),
  progress: SWITCH,
  ...OUTPUT_RULES,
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
  const level = levelNamed(options.level)
  const theme = options.theme && (require('./theme') as typeof import('./theme')).compileTheme(options.theme)
  applyOptions(settings, options, warnOfFile)
  settings.theme = theme ?? settings.theme
  if (level) settings.threshold = RANKS[level]
  settings.progress = options.progress ?? settings.progress
  settings.nest = options.nest ?? settings.nest
  settings.forgetLook()
}
