import { attempt, isObject, node } from '@gaugekit/gauge/internal/basics'
import { sleep } from '@gaugekit/gauge/internal/output'
import { makeFolder } from '../../outputs/folders'

const { fs } = node

/** docs/time-left.md has the format. Users store it, so a change of meaning needs a new version. */
const FORMAT = 'gaugekit-times'
const VERSION = 1
const MAX_BYTES = 1_000_000
/** A process that has held the next file for this long was killed while it wrote. */
const STALE_AFTER_MS = 1000

/** What is remembered of one task. Times are in milliseconds. */
export interface Times {
  /** When it was stored, in seconds since 1970. The oldest go first when the file is full. */
  at: number
  /** How long its last success took. */
  ms?: number | undefined
  members?: MemberTimes | undefined
}

/** What is remembered of the members of a map, or of the steps of a list. */
export interface MemberTimes {
  /** The number of members in the last run, and their mean time. */
  count: number
  mean: number
  /** How many ran at once, on average. */
  parallel: number
  /** The time of a member that is not in `byKey`. */
  others: number
  byKey: Record<string, number>
}

/** The file of remembered times. Trouble with it gives one warning, and never an error. */
export class TimesFile {
  readonly #path: string
  readonly #warn: (message: string) => void
  #hasWarned = false

  constructor(path: string, warn: (message: string) => void) {
    this.#path = path
    this.#warn = warn
  }

  read(): Map<string, Times> {
    return this.#orWarn(() => timesIn(this.#path)) ?? new Map()
  }

  /** Stores these tasks, and keeps the others that the file has by now. */
  update(changes: ReadonlyMap<string, Times>): void {
    this.#orWarn(() => {
      const path = attempt(() => fs.realpathSync(this.#path)) ?? this.#path
      const nextPath = `${path}.next`
      makeFolder(node.path.dirname(path))
      const fd = claim(nextPath)
      const isOurs = (): boolean =>
        fs.statSync(nextPath, { throwIfNoEntry: false })?.ino === fs.fstatSync(fd).ino
      try {
        fs.writeFileSync(fd, textOf(new Map([...timesIn(path), ...changes])))
        if (isOurs()) fs.renameSync(nextPath, path)
      } finally {
        if (isOurs()) fs.unlinkSync(nextPath)
        fs.closeSync(fd)
      }
    })
  }

  #orWarn<Result>(use: () => Result): Result | undefined {
    try {
      return use()
    } catch (error) {
      const isFirst = !this.#hasWarned
      this.#hasWarned = true
      if (isFirst) this.#warn(`Cannot remember times in ${this.#path}: ${(error as Error).message}`)
      return undefined
    }
  }
}

/** Creates the next file. Only one process can, so it is also the lock that keeps their updates apart. */
function claim(nextPath: string): number {
  for (let waited = 0; ; waited += 5) {
    try {
      return fs.openSync(nextPath, 'wx')
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EEXIST' || waited > 3 * STALE_AFTER_MS) throw error
    }
    const age = Date.now() - (fs.lstatSync(nextPath, { throwIfNoEntry: false })?.mtimeMs ?? Date.now())
    if (Math.abs(age) > STALE_AFTER_MS) fs.rmSync(nextPath, { force: true })
    else sleep(5)
  }
}

/** A missing or empty file holds no times. Any other that we could not have written is refused. */
function timesIn(path: string): Map<string, Times> {
  const stats = fs.statSync(path, { throwIfNoEntry: false })
  if (!stats) return new Map()
  const text =
    stats.isFile() && stats.size <= 2 * MAX_BYTES ? fs.readFileSync(path, 'utf8').trim() : undefined
  if (text === '') return new Map()
  const { format, version, tasks } = Object(attempt(() => JSON.parse(text ?? '')))
  if (format === FORMAT && version > VERSION)
    throw new Error('it is from a later version, and is left as it is')
  if (format !== FORMAT || version !== VERSION || !isObject(tasks))
    throw new Error('it holds something else, and is left as it is')
  return new Map(Object.entries(tasks).filter(([, times]) => isSound(times)))
}

function isSound(given: unknown): boolean {
  const isAmount = (value: unknown): boolean => typeof value === 'number' && value >= 0 && value < Infinity
  const { at, ms = 0, members } = Object(given)
  if (!isAmount(at) || !isAmount(ms)) return false
  if (members === undefined) return true
  const { count, mean, parallel, others, byKey } = Object(members)
  return isObject(byKey) && [count, mean, parallel, others].concat(Object.values(byKey)).every(isAmount)
}

function textOf(tasks: Map<string, Times>): string {
  const [start, end] = [`{"format":"${FORMAT}","version":${VERSION},"tasks":{\n`, '\n}}\n']
  const lines: string[] = []
  let room = MAX_BYTES - start.length - end.length
  for (const [key, times] of [...tasks].reverse().sort(([, a], [, b]) => b.at - a.at)) {
    const line = `${JSON.stringify(key)}:${JSON.stringify(times)}`
    const size = Buffer.byteLength(line) + 2
    if (size > room) continue
    room -= size
    lines.push(line)
  }
  return start + lines.join(',\n') + end
}
