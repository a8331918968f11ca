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
import type { Watcher } from '../../work/feed'
import type { Group } from '../../work/group'
import type { Settings } from '../contract/settings'
import type { LoggerState, MessageObject } from '../contract/types'
import { paint } from '../lines/style'
import { levelLabel } from '../lines/text-format'
import { upgradeTemplate } from './upgrade-template'

const TEMPLATE: Template = [
  { type: 'progressbar', length: 20 },
  { type: 'activityIndicator', kerning: 1, length: 1 },
  { type: 'section', default: '' },
  ':',
  { type: 'logline', kerning: 1, default: '' },
]

/** No row can show more of a message than this. */
const LONGEST_LOGLINE = 16_384

/** npm's one-line look. Updates note what changed, and the status is put together when it is needed. */
export class LineGauge extends Gauge {
  /** This is static so that `log.gauge` shows no method that a program could come to rely on. */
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
    this.#controls = adoptGauge(this, { slotOptions, beforeFrame: () => this.#catchUp() })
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

  /** The row shows the record that was newest when it was last told to show, not whatever came after. */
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
    const { feed } = this.#root
    if (!feed.latest) return
    this.#due = {
      section: feed.latest.label || this.#due?.section,
      completed: undefined,
      record: this.#newest,
    }
    feed.latest = undefined
  }

  #catchUp(): void {
    this.#noteTrackers()
    const due = this.#due
    // Workers change the count with no update to tell of it.
    this.#root.poll()
    if (!due && !this.#root.polled && !this.#followedWorkers) return
    this.#followedWorkers = this.#root.polled
    const fraction = this.#root.fraction()
    const status: Status = { completed: due?.completed ?? fraction }
    if (due?.section) status.section = this.#settings.redact(toText(due.section))
    if (due?.record) status.logline = this.#logline(due.record)
    this.#due = undefined
    this.#controls.store(status)
  }

  #logline({ level, prefix, message }: MessageObject): string {
    const logger = this.#logger
    const styled = this.#settings.color ? paint : (text: string): string => text
    const [firstLine] = toText(message).slice(0, LONGEST_LOGLINE).split(/\r?\n/, 1)
    const start = styled(levelLabel(logger, level), logger.style[level])
    return `${start}${prefix && ` ${styled(prefix, logger.prefixStyle)}`} ${firstLine}`
  }
}
