import type { OutputStream } from '@gaugekit/gauge/internal/output'
import {
  adoptGauge,
  Gauge,
  type GaugeControls,
  type Status,
  type Template,
} from '@gaugekit/gauge/internal/owned-gauge'
import type { SlotOptions } from '@gaugekit/gauge/internal/rows'
import { toText } from '@gaugekit/gauge/internal/text'
import type { Group } from '../../work/group'
import type { MessageObject } from '../contract/types'
import type { Core } from '../core'
import { paint } from '../lines/style'
import { levelLabel } from '../lines/text-format'
import { WORK } from '../trackers/tracker-base'
import { upgradeTemplate } from './upgrade-template'

const TEMPLATE: Template = [
  { type: 'progressbar', length: 20 },
  { type: 'activityIndicator', kerning: 1, length: 1 },
  { type: 'section', default: '' },
  ':',
  { type: 'logline', kerning: 1, default: '' },
]

/** More of a message than any row can show. */
const LONGEST_LOGLINE = 16_384

/** npm's one-line look. Updates note what changed, and the status is put together when it is needed. */
export class LineGauge extends Gauge {
  static controlsOf(gauge: LineGauge): GaugeControls {
    return gauge.#controls
  }

  readonly #controls: GaugeControls
  readonly #core: Core
  readonly #root: Group
  #newest: MessageObject | undefined
  /** What the next status will be made from. */
  #due: { section: unknown; completed: number | undefined; record: MessageObject | undefined } | undefined

  constructor(core: Core, stream: OutputStream, slotOptions: () => Partial<SlotOptions>) {
    super(stream, { enabled: false, template: TEMPLATE })
    this.#controls = adoptGauge(this, { slotOptions, beforeFrame: () => this.#catchUp() })
    this.#core = core
    this.#root = core.trackers.root[WORK]
  }

  override show(status?: Status | string | number | null, completed?: number | null): void {
    this.#catchUp()
    super.show(this.#core.settings.redactor?.copy(status) ?? status, completed)
  }

  override pulse(subsection?: string | number | null): void {
    super.pulse(this.#core.settings.redactor?.copy(subsection) ?? subsection)
  }

  override setTemplate(template: Template): void {
    super.setTemplate(upgradeTemplate(template))
  }

  override print(text: unknown = ''): void {
    const { settings, printer } = this.#core
    if (settings.format === 'json') printer.write(toText(text))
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
    const { pace } = this.#root
    if (!pace.latest) return
    this.#due = {
      section: pace.latest.label || this.#due?.section,
      completed: undefined,
      record: this.#newest,
    }
    pace.latest = undefined
  }

  #catchUp(): void {
    this.#noteTrackers()
    const due = this.#due
    // Workers change the count with no update to tell of it, and leave the queue stale.
    if (!due && this.#root.queue.length === 0) return
    const fraction = this.#root.fraction()
    const status: Status = { completed: due?.completed ?? fraction }
    if (due?.section) status.section = this.#core.settings.redact(toText(due.section))
    if (due?.record) status.logline = this.#logline(due.record)
    this.#due = undefined
    this.#controls.store(status)
  }

  #logline({ level, prefix, message }: MessageObject): string {
    const { logger, settings } = this.#core
    const styled = settings.color ? paint : (text: string): string => text
    const [firstLine] = toText(message).slice(0, LONGEST_LOGLINE).split(/\r?\n/, 1)
    const start = styled(levelLabel(logger, level), logger.style[level])
    return `${start}${prefix && ` ${styled(prefix, logger.prefixStyle)}`} ${firstLine}`
  }
}
