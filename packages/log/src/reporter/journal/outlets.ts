import type { CiLog } from '../../ci/ci-log'
import type { Reports } from '../../display/reports/reports'
import type { Wording } from '../../display/words/ending-words'
import type { Printer } from '../lines/printer'
import type { Recorder } from '../lines/recorder'
import type { ReporterSettings } from '../settings/settings'

/** The ways to say something about a task. */
export interface Outlets {
  settings: ReporterSettings
  printer: Printer
  recorder: Recorder
  ci: CiLog
  reports: Reports
  wording(): Wording
  mode(): 'live' | 'plain' | 'off'
  drawNow(): void
}
