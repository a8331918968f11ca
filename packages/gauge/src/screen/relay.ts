import { attempt } from '../basics/attempt'
import { node } from '../basics/node'
import { type Outlet, registry } from '../contract/registry'
import {
  MAX_REPORTED_ROWS,
  MAX_REPORTED_TEXT_LENGTH,
  REPORT_VERSION,
  type ReportedRow,
  type ReportedRows,
} from '../contract/report'
import type { Source } from '../contract/types'
import { unwatchExit, watchExit } from '../process/exit'
import { FrameLoop } from '../process/frame-loop'
import { askSafely } from './drawing/compose'
import { SourceStack } from './source-stack'

const REPORT_INTERVAL_MS = 80

/** Returns undefined if the parent reads no version that this release writes. */
export function relayTo(channel: string): Outlet | undefined {
  const [, versions, folder] = /^([\d,]+):(.+)/s.exec(channel) ?? []
  if (!folder || !versions?.split(',').includes(String(REPORT_VERSION))) return undefined
  const shared = registry()
  shared.relays ??= new Map()
  const relay = shared.relays.get(folder) ?? new Relay(folder)
  shared.relays.set(folder, relay)
  return relay
}

/** Tells the parent process what is running here. Its writes are synchronous, so they go on in a blocking loop. */
class Relay implements Outlet {
  readonly #path: string
  readonly #sources = new SourceStack()
  #loop: FrameLoop | undefined
  #written = ''
  #writtenAt = -Infinity

  constructor(folder: string) {
    // Threads share a pid.
    this.#path = `${folder}/v${REPORT_VERSION}-${process.pid}-${Math.random().toString(36).slice(2)}.json`
  }

  add(source: Source): void {
    this.#sources.add(source)
    if (!this.#loop) {
      this.#loop = new FrameLoop(source.clock, { frame: (now) => this.#write(now), turningChanged() {} })
      this.#loop.interval = REPORT_INTERVAL_MS
      watchExit(this.#withdraw)
    }
    const now = source.clock.now()
    if (now - this.#writtenAt >= REPORT_INTERVAL_MS) this.#write(now)
  }

  remove(source: Source): void {
    this.#sources.remove(source)
    if (this.#sources.size > 0) return
    this.#loop?.stop()
    this.#loop = undefined
    unwatchExit(this.#withdraw)
    this.#withdraw()
  }

  update(now: number): void {
    this.#loop?.update(now)
  }

  /** Writes a report now, because the process is about to block. */
  flush(now: number): void {
    this.#write(now)
  }

  #write(now: number): boolean {
    const rows: ReportedRow[] = []
    for (const { content } of this.#sources.list().slice(0, MAX_REPORTED_ROWS)) {
      const room = MAX_REPORTED_ROWS - rows.length
      if (room > 0) rows.push(...(askSafely(content, () => content.report?.(room, now)) ?? []))
    }
    const text = rows.length === 0 ? '' : JSON.stringify({ rows } satisfies ReportedRows, cutLongText)
    if (text === this.#written) return false
    if (text === '') this.#withdraw()
    else this.#replace(text, now)
    return true
  }

  #replace(text: string, now: number): void {
    this.#written = text
    this.#writtenAt = now
    // The parent may have gone, or may belong to another user. This process then goes on without reporting.
    attempt(() => {
      node.fs.writeFileSync(`${this.#path}.new`, text, { mode: 0o600 })
      node.fs.renameSync(`${this.#path}.new`, this.#path)
    })
  }

  readonly #withdraw = (): void => {
    if (this.#written !== '') attempt(() => node.fs.rmSync(this.#path, { force: true }))
    this.#written = ''
  }
}

function cutLongText(_key: string, value: unknown): unknown {
  return typeof value === 'string' ? value.slice(0, MAX_REPORTED_TEXT_LENGTH) : value
}
