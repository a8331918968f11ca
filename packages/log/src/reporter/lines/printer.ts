import { writeText } from '@gaugekit/gauge/internal/output'
import { hasControls, stripStyles } from '@gaugekit/gauge/internal/text'
import { HeldLines } from '../../outputs/held-lines'
import { Suspension } from '../../outputs/suspension'
import type { Entry } from '../../records/entry'
import type { ReporterSettings } from '../settings/settings'
import { linesOf, pairsOf } from './text-format'

/** Writes everything that a reporter prints. During a suspension, the writes wait in order. */
export class Printer {
  readonly suspension = new Suspension(() => this.#release())

  /** The number of times that text has been printed, or held for printing. */
  count = 0

  readonly #settings: ReporterSettings
  readonly #held = new HeldLines<() => void>(this.suspension.endAll)

  constructor(settings: ReporterSettings) {
    this.#settings = settings
  }

  /** `message` is the record's, as a person should read it. */
  record(entry: Entry, message = entry.message): void {
    const settings = this.#settings
    if (!this.#sendsBare(entry, message)) this.lines(linesOf(entry, message, settings.look), entry.time)
  }

  json(entry: Entry): void {
    if (this.suspension.active) {
      const timed = { ...entry, time: entry.time ?? Date.now() }
      this.#hold(() => this.#settings.sendJson(timed))
    } else {
      this.#settings.sendJson(entry)
    }
  }

  /** The lines have to be safe already. They go out in one write. */
  lines(lines: string[], time?: number): void {
    const settings = this.#settings
    const start = settings.timestamp(time)
    if (lines.length > 0) this.#send(settings.escapeCiCommands(this.#joined(lines, start)))
  }

  /** Prints lines that a CI runner may have to obey, so nothing is put before them and nothing in them is changed. */
  ciCommands(lines: string[]): void {
    if (lines.length > 0) this.#send(this.#joined(lines, ''))
  }

  #joined(lines: string[], start: string): string {
    const text = `${start}${lines.join(`\n${start}`)}\n`
    return this.#settings.color ? text : stripStyles(text)
  }

  #send(text: string): void {
    this.count++
    if (this.suspension.active) this.#hold(() => this.#settings.send(text))
    else this.#settings.send(text)
  }

  /** The commonest line needs no mark and no cleaning, and so need not ask what the terminal can show. */
  #sendsBare({ level, prefix, fields }: Entry, message: string): boolean {
    const { stream, timestamps } = this.#settings
    const isBare = level === 'info' && prefix === '' && !timestamps && !this.suspension.active
    if (!isBare || stream === null || (fields && (message === '' || this.#settings.color))) return false
    const pairs = fields ? pairsOf(fields) : ''
    const line = this.#settings.escapeCiCommands(pairs ? `${message} ${pairs}` : message)
    if (hasControls(line)) return false
    this.count++
    writeText(stream, `${line}\n`)
    return true
  }

  #hold(send: () => void): void {
    this.#held.add(send, this.#settings.clock)
  }

  #release(): void {
    for (const send of this.#held.take()) send()
  }
}
