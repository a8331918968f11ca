import { formatMessage } from '../../records/message'
import type { Redactor } from '../../records/redaction/redactor'
import type { MessageObject } from '../contract/types'

/** Copies a record's arguments as they are now. Checking the copies formats them again, so that waits for a read. */
export function redactMessageRaw(record: MessageObject, redactor: Redactor): void {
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

/** A secret that shows only once they are joined, as in 'Bearer %s', may be any one of them, bare. */
function joinIntoSecret(format: unknown, copies: unknown[], redactor: Redactor): boolean {
  const hasFormat = typeof format === 'string'
  if (hasFormat && copies.length === 1) return false
  const joined = formatMessage(hasFormat ? copies.with(0, redactor.formatString(format)) : copies)
  return redactor.text(joined) !== joined
}
