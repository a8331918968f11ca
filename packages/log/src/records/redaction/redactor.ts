import { type Describe, formatMessage } from '../message'
import { Copier } from './copy'
import { Secrets } from './secrets'

export class Redactor {
  readonly #secrets: Secrets

  constructor(listed: readonly (string | RegExp)[]) {
    this.#secrets = new Secrets(listed)
  }

  text(text: string): string {
    return this.#secrets.hide(text)
  }

  /** For a line whose end has not come yet. Its last word may be the start of a secret. */
  unfinishedText(text: string): string {
    return this.text(text).replace(/(?<=^|\s)\S+$/, '')
  }

  copy<Value>(value: Value): Value {
    return new Copier(this.#secrets).copy(value) as Value
  }

  /** A log call's message and arguments. */
  call(given: unknown[], describe?: Describe): { message: string; args: unknown[] } {
    const copier = new Copier(this.#secrets)
    const args = given.map((arg) => copier.copy(arg))
    // A pattern must not see the format string yet: it would take the `%s` of 'Bearer %s' for the secret.
    const format =
      typeof given[0] === 'string' ? args.with(0, this.#secrets.hideListedStrings(given[0])) : args
    const formatted = formatMessage(format, describe)
    const message = this.text(formatted)
    // A secret that shows only in the whole message may be any one of the arguments, bare.
    return { message, args: message === formatted ? args : [message] }
  }
}
