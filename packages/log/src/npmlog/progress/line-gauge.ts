import {
  adoptGauge,
  Gauge,
  type GaugeControls,
  type GivenStatus,
  type Status,
  type Template,
} from '@gaugekit/gauge/internal/owned-gauge'
import type { SlotOptions } from '@gaugekit/gauge/internal/rows'
import { toText } from '@gaugekit/gauge/internal/text'
import type { Group } from '../../work/group'
import type { Watcher } from '../../work/tree-events'
import type { Settings } from '../contract/settings'
import type { LoggerState, MessageObject } from '../contract/types'
import { loglineOf } from './logline'

/** The themes draw the bar's brackets themselves. */
const RENAMED: Record<string, object> = {
  name: { type: 'section' },
  spinner: { type: 'activityIndicator', length: 1 },
  completionbar: { type: 'progressbar' },
  startgroup: { value: '' },
  endgroup: { value: '' },
}

const TEMPLATE: Template = [
  { type: 'progressbar', length: 20 },
  { type: 'activityIndicator', kerning: 1, length: 1 },
  { type: 'section', default: '' },
  ':',
  { type: 'logline', kerning: 1, default: '' },
]

/** npm's one-line look. Updates note what changed, and the status is put together when it is needed. */
export class LineGauge extends Gauge {
  /** A static method, so that `log.gauge` has no extra method that users could come to rely on. */
  static watcherOf(gauge: LineGauge): Watcher {
    return { progressed: gauge.#controls.wake, changed: gauge.#controls.wake }
  }

  readonly #controls: GaugeControls
  readonly #logger: LoggerState
  readonly #settings: Settings
  readonly #root: Group
  readonly #writeAsRecord: (text: string) => void
  #followedWorkers = false
  #newest: MessageObject | undefined
  /** What the next status will be made from. */
  #due: { section: unknown; completed: number | undefined; record: MessageObject | undefined } | undefined

  constructor(
    logger: LoggerState,
    settings: Settings,
    root: Group,
    writeAsRecord: (text: string) => void,
    slotOptions: () => SlotOptions,
  ) {
    super(slotOptions().stream, { enabled: false, template: TEMPLATE })
    this.#controls = adoptGauge(this, {
      slotOptions() {
        // A program may send the bar to another stream than the lines.
        const { stream: _stream, tty: _tty, ...others } = slotOptions()
        return others
      },
      beforeFrame: () => this.#catchUp(),
    })
    this.#logger = logger
    this.#settings = settings
    this.#root = root
    this.#writeAsRecord = writeAsRecord
  }

  override show(status?: GivenStatus | string | number | null, completed?: number | null): void {
    this.#catchUp()
    super.show(this.#settings.redactor?.copy(status) ?? status, completed)
  }

  override pulse(subsection?: string | number | null): void {
    super.pulse(this.#settings.redactor?.copy(subsection) ?? subsection)
  }

  override setTemplate(template: Template): void {
    super.setTemplate(upgradeTemplate(template))
  }

  override print(text: unknown = ''): void {
    const settings = this.#settings
    if (settings.format === 'json') this.#writeAsRecord(toText(text))
    else super.print(settings.redact(toText(text)))
  }

  /** As in npmlog, the row shows the record that was newest at the last `show`, and not a later record. */
  recorded(record: MessageObject | undefined): void {
    this.#noteTrackers()
    this.#newest = record
  }

  showLatest(section?: unknown, completed?: number | null): void {
    this.#noteTrackers()
    this.#due = {
      section: section || this.#due?.section,
      completed: completed || undefined,
      record: this.#newest,
    }
    this.#controls.wake()
  }

  #noteTrackers(): void {
    const { events } = this.#root
    if (!events.latest) return
    this.#due = {
      section: events.latest.label || this.#due?.section,
      completed: undefined,
      record: this.#newest,
    }
    events.latest = undefined
  }

  #catchUp(): void {
    this.#noteTrackers()
    const due = this.#due
    // Workers change the count without calling an update.
    this.#root.poll()
    if (!due && !this.#root.polled && !this.#followedWorkers) return
    this.#followedWorkers = this.#root.polled
    const fraction = this.#root.fraction()
    const status: Status = { completed: due?.completed ?? fraction }
    if (due?.section) status.section = this.#settings.redact(toText(due.section))
    if (due?.record) status.logline = loglineOf(this.#logger, due.record, this.#settings.color)
    this.#due = undefined
    this.#controls.store(status)
  }
}

/** npmlog 2's templates are gauge 1's. Any other is left as it is. */
function upgradeTemplate(template: Template): Template {
  if (!Array.isArray(template) || !template.some((item) => item?.type === 'completionbar')) return template
  return template.map((item) => {
    if (!RENAMED[item?.type]) return item
    // There, text takes no more room than its bounds allow.
    return { length: item.maxLength, ...item, ...RENAMED[item.type], kerning: item.separated ? 1 : 0 }
  })
}
