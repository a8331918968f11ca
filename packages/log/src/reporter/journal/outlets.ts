import type { Wording } from '../../display/words/ending-words'
import type { Fields } from '../../records/entry'
import type { Task } from '../../tasks/life/task'
import type { Printer } from '../lines/printer'
import type { Recorder } from '../lines/recorder'
import type { ReporterSettings } from '../settings/settings'

/** The ways to say something about a task. */
export interface Outlets {
  settings: ReporterSettings
  printer: Printer
  recorder: Recorder
  wording(): Wording
  mode(): 'live' | 'plain' | 'off'
  drawNow(): void
  /** The fields of the child reporter that a task was started through. */
  fieldsOf(task: Task): Fields | undefined
}
