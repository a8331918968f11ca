import type { EventEmitter } from 'node:events'
import { node } from '@gaugekit/gauge/internal/basics'
import { toText } from '@gaugekit/gauge/internal/text'
import { HeldLines } from '../../outputs/held-lines'
import type { OutputSettings } from '../../outputs/settings'
import { Suspension } from '../../outputs/suspension'
import { isError } from '../../records/errors'
import { formatMessage } from '../../records/message'
import type { Redactor } from '../../records/redaction/redactor'
import type { RecordObserver } from '../contract/display'
import type { LoggerBase, MessageObject } from '../contract/types'
import { invalidLevel, isShown, rankOf } from './levels'
import type { LoggerPrinter } from './printer'

interface Details {
  error?: Error
  time?: number
}

/** False when there is no listener at all, which saves three emits a record. */
function mayHaveListeners(logger: LoggerBase & { _eventsCount?: number }): boolean {
  return logger._eventsCount !== 0 || logger.emit !== emitQuietly
}

/** Takes a call to a record, and the record to events, the history and the outputs. */
export class Pipeline {
  readonly suspension = new Suspension(() => this.flush())
  /** Returns the display while progress is on. */
  observer: (() => RecordObserver) | undefined
  paused = false

  readonly #logger: LoggerBase
  readonly #settings: OutputSettings
  readonly #printer: LoggerPrinter
  /** Details are kept beside the records, because a record may have only npmlog's fields. */
  #details: WeakMap<MessageObject, Details> | undefined
  readonly #held = new HeldLines<MessageObject>(() => {
    this.paused = false
    this.suspension.endAll()
  })
  #nextId = 0
  /** The latest call's text, which need not be scanned again on its way out. */
  #redactedMessage: string | undefined
  #redactedPrefix = ''

  constructor(logger: LoggerBase, settings: OutputSettings, printer: LoggerPrinter) {
    this.#logger = logger
    this.#settings = settings
    this.#printer = printer
  }

  /** `related` is an error for the JSON line that the message does not show. */
  log(level: string, givenPrefix: unknown, givenArgs: unknown[], related?: unknown): void {
    const logger = this.#logger
    const rank = rankOf(logger, level)
    if (rank === undefined) {
      logger.emit('error', invalidLevel(logger, level))
      return
    }
    const prefix = this.#settings.redact(toText(givenPrefix || ''))
    if (logger.maxRecordSize === 0 && !isShown(logger, rank) && !this.#isWanted(level, prefix)) return

    const { redactor } = this.#settings
    const safe = redactor?.call(givenArgs)
    const message = safe ? safe.message : formatMessage(givenArgs)
    const record = { id: this.#nextId++, level, prefix, message, messageRaw: givenArgs }
    if (redactor && !safe?.clean) redactMessageRaw(record, redactor)
    const logged = givenArgs.find(isError) ?? related ?? givenPrefix
    const error = isError(logged) ? logged : undefined
    if (error) this.#note(record, { error })

    this.#settings.file?.write(this.#printer.entryOf(record, error))
    if (mayHaveListeners(logger)) this.#emit(record)
    this.#remember(record)
    this.#redactedMessage = safe?.message
    this.#redactedPrefix = prefix
    logger.emitLog(record)
  }

  readonly emitLog = (record: MessageObject): void => {
    if (this.paused || this.suspension.active) {
      this.#note(record, { time: Date.now() })
      this.#held.add(record, this.#settings.clock)
      return
    }
    const shown = isShown(this.#logger, rankOf(this.#logger, record.level))
    const observer = this.observer?.()
    observer?.emitted(record, shown)
    // A reporter that captures the line goes by its own level.
    if (!shown && !this.#settings.capturer) return
    const details = this.#details?.get(record)
    const isRedacted = record.message === this.#redactedMessage && record.prefix === this.#redactedPrefix
    this.#printer.print(this.#printer.entryOf(record, details?.error, details?.time), isRedacted)
    observer?.printed?.()
  }

  flush(): void {
    for (const record of this.#held.take()) this.#logger.emitLog(record)
  }

  /** A detail that is already noted is not replaced. */
  #note(record: MessageObject, details: Details): void {
    this.#details ??= new WeakMap()
    this.#details.set(record, { ...details, ...this.#details.get(record) })
  }

  #emit(record: MessageObject): void {
    const logger = this.#logger
    logger.emit('log', record)
    logger.emit(`log.${record.level}`, record)
    if (record.prefix) logger.emit(record.prefix, record)
  }

  /** Whether anything but the history and the stream would see a record. */
  #isWanted(level: string, prefix: string): boolean {
    const logger = this.#logger
    if (
      this.#settings.file ||
      this.#settings.capturer ||
      this.observer ||
      this.paused ||
      this.suspension.active ||
      logger.emitLog !== this.emitLog
    )
      return true
    return (
      mayHaveListeners(logger) &&
      ['log', `log.${level}`, prefix].some((event) => logger.listenerCount(event) > 0)
    )
  }

  #remember(record: MessageObject): void {
    const logger = this.#logger
    const most = logger.maxRecordSize
    const size = most === 0 ? logger.record.length : logger.record.push(record)
    if (size - most > most / 10) logger.record = logger.record.slice(size - Math.floor(most * 0.9))
    this.observer?.().recorded(record)
  }
}

/**
 * Copies a record's arguments as they are now. Checking the copies means formatting them again, so that waits until
 * `messageRaw` is read.
 */
function redactMessageRaw(record: MessageObject, redactor: Redactor): void {
  const { messageRaw: args, message } = record
  const copier = redactor.newCopier()
  const copies = args.map((arg) => copier.copy(arg))
  const settle = (value: unknown[]): unknown[] => {
    Reflect.defineProperty(record, 'messageRaw', { value, writable: true })
    return value
  }
  const get = (): unknown[] => settle(joinIntoSecret(args[0], copies, redactor) ? [message] : copies)
  Object.defineProperty(record, 'messageRaw', { get, set: settle })
}

/**
 * Whether the arguments form a secret only once they are joined, as in 'Bearer %s'. Any of them could then be the
 * secret.
 */
function joinIntoSecret(format: unknown, copies: unknown[], redactor: Redactor): boolean {
  const hasFormat = typeof format === 'string'
  if (hasFormat && copies.length === 1) return false
  const joined = formatMessage(hasFormat ? copies.with(0, redactor.formatString(format)) : copies)
  return redactor.text(joined) !== joined
}

/** A logger's `emit`. As in npmlog, an `error` event with no listener does not throw. */
export function emitQuietly(this: EventEmitter, event: string | symbol, ...args: unknown[]): boolean {
  if (event === 'error' && this.listenerCount('error') === 0) return true
  return node.events.EventEmitter.prototype.emit.call(this, event, ...args)
}
