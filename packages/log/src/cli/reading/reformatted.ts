const TIME_ON_ITS_OWN_LINE = /^\s+"time": "\d{4}-\d\d-\d\dT/
const ARRAY_OF_RECORDS = /^\[\{.*?"time":"\d{4}-\d\d-\d\dT/

/** Notices a log file that has been through `jq .` or `jq -s`, whose records are no longer one to a line. */
export class Reformatted {
  /** The file begins as such a file does. */
  isSuspected = false
  isCertain = false
  #isFirst = true

  /** Returns true for the one line that settles the question. */
  note(line: string): boolean {
    const isFirst = this.#isFirst
    this.#isFirst = false
    if (isFirst) this.isSuspected = line === '{' || line.startsWith('[')
    if (!this.isSuspected || this.isCertain) return false
    this.isCertain = isFirst ? ARRAY_OF_RECORDS.test(line.slice(0, 4096)) : TIME_ON_ITS_OWN_LINE.test(line)
    return this.isCertain
  }
}

export function reformattedMessage(name: string): string {
  return `${name} needs one record on each line: jq -c . makes that of objects, and jq -c '.[]' of an array`
}
