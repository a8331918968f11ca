import type { Summary } from '@gaugekit/gauge/internal/rows'
import { toText } from '@gaugekit/gauge/internal/text'
import type { Capturer } from '../../outputs/capture'
import type { Output } from '../../outputs/output'
import type { Entry } from '../../records/entry'
import type { Settings } from '../contract/settings'
import type { LoggerBase, MessageObject, StyleObject } from '../contract/types'
import { capturedLevelOf } from './levels'
import { paint } from './style'
import { TextOutput } from './text-format'

/** All that a logger writes to its stream, in the format that is set. */
export class LoggerPrinter {
  readonly #logger: LoggerBase
  readonly #settings: Settings
  readonly #outputs: Record<Settings['format'], Output>

  constructor(logger: LoggerBase, settings: Settings) {
    this.#logger = logger
    this.#settings = settings
    this.#outputs = {
      // A program that replaces `log.write` gets the lines.
      text: new TextOutput(logger, settings, (text) =>
        logger.write === this.write ? settings.send(text) : logger.write(text),
      ),
      json: { write: (entry) => settings.sendJson(entry) },
    }
  }

  entryOf(record: Pick<MessageObject, 'level' | 'prefix' | 'message'>, error?: Error, time?: number): Entry {
    const heading = this.#settings.redact(toText(this.#logger.heading || ''))
    const { level, prefix, message } = record
    const { file, format, capturer } = this.#settings
    return {
      level,
      prefix: toText(prefix),
      message: toText(message),
      heading,
      error: file || capturer || format === 'json' ? this.#settings.dataOf(error) : undefined,
      time,
    }
  }

  /** A record can reach `emitLog` without a log call, or from before `configure`, and is then redacted here. */
  print(entry: Entry, isRedacted: boolean): void {
    const { redactor, format, capturer } = this.#settings
    const safe =
      redactor && !isRedacted
        ? { ...entry, prefix: redactor.text(entry.prefix), message: redactor.text(entry.message) }
        : entry
    if (capturer) this.#forward(safe, capturer)
    else this.#outputs[format].write(safe)
  }

  #forward({ level: own, prefix, message, error, time }: Entry, capturer: Capturer): void {
    const level = capturedLevelOf(this.#logger, own)
    if (!level || !capturer.wants(level, prefix)) return
    const record = { level, prefix, message, error, time }
    capturer.receive({ record, text: message, isShown: capturer.shows(level, prefix) })
  }

  printProgress({ label, text, completed }: Summary): void {
    if (this.#logger.level === 'silent') return
    const entry = this.entryOf({ level: 'progress', prefix: label, message: text })
    if (this.#settings.format === 'json') this.#settings.sendJson({ ...entry, completed })
    else this.#settings.send(this.#settings.escapeCiCommands(`${this.#settings.timestamp()}${text}\n`))
  }

  readonly write = (given: string, style?: StyleObject): void => {
    const settings = this.#settings
    const text = settings.redact(toText(given))
    if (settings.format === 'text' && !settings.capturer)
      this.#settings.send(settings.color ? paint(text, style) : text)
    else this.print(this.entryOf({ level: 'info', prefix: '', message: text.replace(/\n$/, '') }), true)
  }
}
