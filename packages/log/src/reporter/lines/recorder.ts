import { isObject } from '@gaugekit/gauge/internal/basics'
import { toText } from '@gaugekit/gauge/internal/text'
import { fieldsToData, joinFields } from '../../records/data'
import type { Entry, Fields } from '../../records/entry'
import { causeOf, describeError, explainError, isError, read, summarizeError } from '../../records/errors'
import { type Describe, formatMessage, standIn } from '../../records/message'
import type { LineLevel, ReporterSettings } from '../settings/settings'
import type { Outputs } from './outputs'

/** What `child` and `scope` have added to a reporter. */
export interface Context {
  readonly fields: Fields | undefined
  readonly scope: string
}

export const NO_CONTEXT: Context = { fields: undefined, scope: '' }

export function joinScopes(outer: string, inner: string): string {
  return outer && inner ? `${outer}:${inner}` : outer || inner
}

/** Takes a log call to a record, and the record to the outputs. */
export class Recorder {
  /** The journal sets this once there are tasks, so that a logged error does not repeat what a task has shown. */
  taskErrors: { isShown(error: Error): boolean; printOutputOf(error: Error): void } | undefined

  readonly #settings: ReporterSettings
  readonly #outputs: Outputs
  /** By the data of a field that was an error: the summary of its cause. */
  #causes: WeakMap<object, string> | undefined
  readonly #redactedFields = new WeakMap<Fields, { by: unknown; fields: Fields }>()

  constructor(settings: ReporterSettings, outputs: Outputs) {
    this.#settings = settings
    this.#outputs = outputs
  }

  /** `name` is that of the task which logs. It stands before the scope. */
  log(level: LineLevel, name: unknown, { fields: bound, scope }: Context, given: unknown[]): void {
    const settings = this.#settings
    const outputs = this.#outputs
    const isShown = settings.shows(level, scope)
    if (!isShown && !outputs.keeps(level, scope)) return
    const prefix = name === '' ? scope : [toText(name), scope].filter(Boolean).join(': ')
    const hasOwn = typeof given[0] === 'object' && isPlainObject(given[0])
    const own = hasOwn ? this.toFields(given[0] as object) : undefined
    const fields = this.#join(bound, own)
    const args = hasOwn ? given.slice(1) : given
    const error = args.find(isError)
    const message = this.#format(args, summarizeError)
    const record: Entry = {
      level,
      prefix: prefix === '' ? '' : settings.redact(prefix),
      message,
      error: error && outputs.takesData ? settings.dataOf(error) : undefined,
      fields,
      run: settings.run,
    }
    // A program that catches what its task threw, and logs it, would otherwise show it twice.
    const isRepeat = error && level === 'error' && given.length === 1 && this.taskErrors?.isShown(error)
    let text: string | undefined
    if (isShown && outputs.printsText && !isRepeat) {
      text = error
        ? this.#format(args, settings.shows('debug', scope) ? describeError : explainError)
        : message
      if (this.#causes && fields) text += this.#causesIn({ ...bound, ...own })
    }
    outputs.write({ type: 'record', record, isShown, text })
    if (text !== undefined && error && level === 'error') this.taskErrors?.printOutputOf(error)
  }

  /** A warning of our own. */
  readonly warn = (message: string, prefix = ''): void => this.log('warn', prefix, NO_CONTEXT, [message])

  toFields(given: object): Fields {
    const fields = fieldsToData(given, this.#settings.redactor?.text)
    for (const key in fields) {
      const data = fields[key]
      const error = isObject(data) ? read(given, key) : undefined
      const cause = isError(error) ? causeOf(error) : undefined
      if (cause === undefined) continue
      this.#causes ??= new WeakMap()
      this.#causes.set(data as object, summarizeError(cause))
    }
    return fields
  }

  #join(bound: Fields | undefined, own: Fields | undefined): Fields | undefined {
    const hidden = this.hideBound(bound)
    if (!own) return hidden
    return hidden ? joinFields(hidden, this.#hide(own)) : this.#hide(own)
  }

  #hide<Value>(value: Value): Value {
    return this.#settings.redactor?.copy(value) ?? value
  }

  /** A child's fields come with each of its records, so they are redacted once. */
  hideBound(bound: Fields | undefined): Fields | undefined {
    const { redactor } = this.#settings
    if (!bound || !redactor) return bound
    let known = this.#redactedFields.get(bound)
    if (known?.by !== redactor) known = { by: redactor, fields: this.#hide(bound) }
    this.#redactedFields.set(bound, known)
    return known.fields
  }

  /** An error's further lines, such as its causes, go below the whole message, and not into the middle of it. */
  #format(args: unknown[], describe: Describe): string {
    const at = args.length > 1 ? args.findIndex(isError) : -1
    const [first = '', ...rest] = at >= 0 ? this.#formatAll([args[at]], describe).split('\n') : []
    if (rest.length === 0) return this.#formatAll(args, describe)
    const line =
      at === 0 && typeof args[1] === 'string'
        ? `${this.#formatAll(args.slice(1), describe)}: ${first}`
        : this.#formatAll(args.with(at, standIn(first, args[at])), describe)
    return [line, ...rest].join('\n')
  }

  #formatAll(args: unknown[], describe: Describe): string {
    const { redactor } = this.#settings
    return redactor ? redactor.call(args, describe).message : formatMessage(args, describe)
  }

  /** A field that is an error shows as its message. Its causes go on the lines below. */
  #causesIn(fields: Fields): string {
    const causes = Object.values(fields).flatMap((data) => this.#causes?.get(data as object) ?? [])
    return causes.map((cause) => `\ncaused by: ${this.#settings.redact(cause)}`).join('')
  }
}

/** The test counts the length of the prototype chain, so that an object from another realm passes too. */
function isPlainObject(value: unknown): value is object {
  try {
    const prototype = isObject(value) ? Object.getPrototypeOf(value) : undefined
    return prototype === null || (prototype !== undefined && Object.getPrototypeOf(prototype) === null)
  } catch {
    return false
  }
}
