import { OutputSettings } from '../../outputs/settings'

/** A logger's settings, beyond those that are plain properties of the logger. */
export class Settings extends OutputSettings {
  /** It is undefined until `configure` picks one, and progress from `enableProgress` alone is as npmlog's. */
  progress: 'line' | 'tree' | undefined
  forcedUnicode: boolean | undefined
}
