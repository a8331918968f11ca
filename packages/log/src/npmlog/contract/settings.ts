import { OutputSettings } from '../../outputs/settings'

/** A logger's settings, beyond those that are plain properties of the logger. */
export class Settings extends OutputSettings {
  /** Undefined until `configure` picks a style. Progress from `enableProgress` alone behaves as in npmlog. */
  progress: 'line' | 'tree' | undefined
  forcedUnicode: boolean | undefined
}
