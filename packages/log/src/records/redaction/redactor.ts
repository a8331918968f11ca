import { type Describe, formatMessage, formatSimply } from '../message'
import { isSecretKey, MASK, namesNextInList } from '../secret-keys'
import { Copier } from './copy'
import { Secrets } from './secrets'

/**
 * Hides secrets in what is printed, after it has been formatted. So a call with no secret prints as it would
 * without redaction, nothing more of the program's code runs, and the work is bounded by the length of the text.
 */
export class Redactor {
  readonly #secrets: Secrets

  constructor(listed: readonly (string | RegExp)[]) {
    this.#secrets = new Secrets(listed)
  }

  readonly text = (text: string): string => this.#secrets.hide(text)

  unfinishedText(text: string): string {
    return this.#secrets.hideInUnfinished(text)
  }

  /** One argument of a command. Its end is known, so a value with spaces in it is hidden whole. */
  argument(arg: string, previous: string | undefined): string {
    if (namesNextInList(previous) && /^[^-]/.test(arg)) return MASK
    const key = /^[\w.-]+(?==.)/s.exec(arg)?.[0]
    return isSecretKey(key) ? `${key}=${MASK}` : this.text(arg)
  }

  copy<Value>(value: Value): Value {
    return this.newCopier().copy(value) as Value
  }

  /** For several values that may share objects. */
  newCopier(): Copier {
    return new Copier(this.text)
  }

  /** A listed secret may have a % in it, which formatting would take for a placeholder. */
  formatString(text: string): string {
    return this.#secrets.hideListedStrings(text)
  }

  /** A log call's message. `clean` says that its arguments show whole in it, and that it had no secret. */
  call(args: unknown[], describe?: Describe): { message: string; clean: boolean } {
    const [first] = args
    const format = typeof first === 'string' && args.length > 1 ? this.formatString(first) : first
    const given = format === first || typeof format !== 'string' ? args : args.with(0, format)
    const simple = formatSimply(given)
    const message = this.text(simple ?? formatMessage(given, describe))
    return { message, clean: message === simple && given === args }
  }
}
