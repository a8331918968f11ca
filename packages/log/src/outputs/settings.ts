import { type Environment, type OutputStream, wantsColor } from '@gaugekit/gauge/internal/output'
import type { Clock } from '@gaugekit/gauge/internal/process'
import type { Redactor } from '../records/redaction/redactor'

/** One logger's settings, beyond those that are plain properties of the logger. */
export class Settings {
  format: 'text' | 'json' = 'text'
  timestamps = false
  /** Undefined until `configure` picks one: progress from `enableProgress` alone is as npmlog's. */
  progress: 'line' | 'tree' | undefined
  redactor: Redactor | undefined
  forcedColor: boolean | undefined
  forcedUnicode: boolean | undefined
  clock: Clock | undefined

  #env: Environment = process.env
  /** Undefined for process.stderr, which is not opened before it is needed. */
  #stream: OutputStream | null | undefined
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
    this.#detected = undefined
  }

  get color(): boolean {
    if (this.forcedColor !== undefined) return this.forcedColor
    const isTTY = this.stream?.isTTY
    // Kept, because reading process.env costs as much as formatting a line.
    if (!this.#detected || this.#detected.isTTY !== isTTY) {
      this.#detected = { isTTY, color: wantsColor({ isTTY }, this.#env) }
    }
    return this.#detected.color
  }

  redact(text: string): string {
    return this.redactor ? this.redactor.text(text) : text
  }
}
