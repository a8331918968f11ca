import { type Environment, type OutputStream, wantsColor, writeText } from '@gaugekit/gauge/internal/output'
import type { Clock } from '@gaugekit/gauge/internal/process'
import { type CiName, detectCi, escapeCiCommands } from '@gaugekit/gauge/internal/text'
import { errorToData } from '../records/data'
import { type Entry, type Fields, isoTime, localIsoTime } from '../records/entry'
import type { Redactor } from '../records/redaction/redactor'
import type { FileOutput } from './file'
import { jsonLine } from './json'

/** Where records go, and in what form. Each logger and each reporter has its own. */
export class OutputSettings {
  format: 'text' | 'json' = 'text'
  timestamps = false
  localTime = false
  file: FileOutput | undefined
  redactor: Redactor | undefined
  forcedColor: boolean | undefined
  clock: Clock | undefined

  #env: Environment = process.env
  /** Undefined for process.stderr, which is not opened before it is needed. */
  #stream: OutputStream | null | undefined
  #ci: { name: CiName | undefined } | undefined
  #detected: { isTTY: boolean | undefined; color: boolean } | undefined

  get stream(): OutputStream | null {
    if (this.#stream === undefined) this.#stream = process.stderr
    return this.#stream
  }

  set stream(stream: OutputStream | null | undefined) {
    this.#stream = stream ?? null
    this.#detected = undefined
  }

  get env(): Environment {
    return this.#env
  }

  set env(env: Environment) {
    this.#env = env
    this.#ci = undefined
    this.#detected = undefined
  }

  get color(): boolean {
    if (this.forcedColor !== undefined) return this.forcedColor
    const isTTY = this.stream?.isTTY
    // The answer is kept, because reading process.env costs as much as formatting a line.
    if (!this.#detected || this.#detected.isTTY !== isTTY) {
      this.#detected = { isTTY, color: wantsColor({ isTTY }, this.#env) }
    }
    return this.#detected.color
  }

  /** The CI service that would read commands out of what is printed. */
  get ciName(): CiName | undefined {
    this.#ci ??= { name: detectCi(this.#env) }
    return this.#ci.name
  }

  /** Keeps a CI runner from obeying what is in the lines. */
  escapeCiCommands(lines: string): string {
    return escapeCiCommands(this.ciName, lines)
  }

  /** What a text line starts with: the time and a space, if there are timestamps. */
  timestamp(time?: number): string {
    return this.timestamps ? `${(this.localTime ? localIsoTime : isoTime)(time)} ` : ''
  }

  /** Writes text to the stream as it is, above any bars. */
  send(text: string): void {
    const { stream } = this
    if (stream) writeText(stream, text)
  }

  sendJson(entry: Entry): void {
    this.send(jsonLine(entry))
  }

  /** An error as a record holds it. */
  dataOf(error: Error | undefined): Fields | undefined {
    if (!error) return undefined
    const fields = errorToData(error, this.redactor?.text)
    return this.redactor?.copy(fields) ?? fields
  }

  redact(text: string): string {
    return this.redactor ? this.redactor.text(text) : text
  }
}
