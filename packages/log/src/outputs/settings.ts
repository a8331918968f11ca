import { type Environment, type OutputStream, wantsColor, writeText } from '@gaugekit/gauge/internal/output'
import type { Clock } from '@gaugekit/gauge/internal/process'
import { type CiName, detectCi, escapeCiCommands } from '@gaugekit/gauge/internal/text'
import { errorToData } from '../records/data'
import { type Entry, type Fields, isoTime, localIsoTime } from '../records/entry'
import type { Redactor } from '../records/redaction/redactor'
import { type Capturer, latestCapturer, type Secret } from './capture'
import type { FileOutput } from './file'
import { jsonLine } from './json'

const loadRedactor = () =>
  require('../records/redaction/redactor') as typeof import('../records/redaction/redactor')

/** Where records go, and in what form. Each logger and each reporter has its own. */
export class OutputSettings {
  format: 'text' | 'json' = 'text'
  timestamps = false
  localTime = false
  file: FileOutput | undefined
  /** The path of the file, if `logFolder` has chosen it, and how many files that folder keeps. */
  fileInFolder: string | undefined
  maxLogFiles = 10
  /** The secrets to hide beside those of the built-in rules. Undefined while redaction is off. */
  secrets: readonly Secret[] | undefined
  /** These are the settings of a default logger or reporter, whose lines a reporter may capture. */
  isDefault = false
  forcedColor: boolean | undefined
  clock: Clock | undefined

  #env: Environment = process.env
  /** Undefined for process.stderr, which is not opened before it is needed. */
  #stream: OutputStream | null | undefined
  #ci: { name: CiName | undefined } | undefined
  #detected: { isTTY: boolean | undefined; color: boolean } | undefined

  #addedSecrets = new Set<Secret>()
  #redaction: { own: unknown; captured: unknown; redactor: Redactor } | undefined

  /** The reporter that takes these lines, and decides what becomes of them. */
  get capturer(): Capturer | undefined {
    const capturer = this.isDefault ? latestCapturer() : undefined
    return capturer?.owner === this ? undefined : capturer
  }

  /** A capturing reporter's secrets are hidden here, so that labels and a command's output lose them too. */
  get redactor(): Redactor | undefined {
    const own = this.secrets
    const captured = this.capturer?.secrets()
    if (!own && !captured) return undefined
    if (!this.#redaction || this.#redaction.own !== own || this.#redaction.captured !== captured) {
      const redactor = new (loadRedactor().Redactor)([...(own ?? []), ...(captured ?? [])])
      this.#redaction = { own, captured, redactor }
    }
    return this.#redaction.redactor
  }

  /** Replaces the secrets of the `redact` option. Those from `addSecret` stay. */
  listSecrets(listed: readonly Secret[] | undefined): void {
    this.secrets = listed && [...listed, ...this.#addedSecrets]
  }

  addSecret(secret: Secret): void {
    if (this.secrets && this.#addedSecrets.has(secret)) return
    this.#addedSecrets.add(secret)
    this.secrets = this.secrets ? [...this.secrets, secret] : [...this.#addedSecrets]
  }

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
    const chosen = this.capturer?.hasColor() ?? this.forcedColor
    if (chosen !== undefined) return chosen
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
    return this.redactor?.text(text) ?? text
  }
}
