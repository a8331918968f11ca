import { attempt } from '../../basics/attempt'
import { node } from '../../basics/node'
import { registry } from '../../contract/registry'
import { hasProc, isInBackground } from '../../process/jobs'
import { findEarlierChildren, hasInheritingChildren, unwatchChildren, watchChildren } from './children'
import { ShellPipeline } from './pipeline'

const CLAIM_INTERVAL_MS = 1000
const BACKGROUND_POLL_MS = 1000
/** Nobody can stop a job and send it to the background in less time than this. */
const MIN_STOP_MS = 300

/**
 * Answers one question for a real terminal: is it this process's turn to draw on it? It is not while the shell
 * has the terminal, while a child writes to it, or while another program of the pipeline does.
 */
export class Turn {
  /** The shell has the terminal, so even erasing would damage its prompt. */
  inBackground = false

  readonly #fd: number
  readonly #onChange: () => void
  /** Is looked for when there is first something to draw. */
  #pipeline: ShellPipeline | undefined
  #outbid = false
  #askedAt = -Infinity
  #checkedAt = -Infinity
  #usualGap = 0
  #claimedAt = -Infinity

  /** `onChange` is called when a child takes or leaves the terminal. `check` finds every other change. */
  constructor(fd: number, onChange: () => void) {
    this.#fd = fd
    this.#onChange = onChange
  }

  get isOurs(): boolean {
    return !this.inBackground && !this.#outbid && !hasInheritingChildren()
  }

  /** Rows never have a turn, because our stdout comes back to the terminal through another program. */
  get resultsReturn(): boolean {
    return this.#pipeline?.resultsReturn ?? false
  }

  /** Whether a plain line may stand in for the rows now. */
  takesLines(): boolean {
    return !isInBackground() && !hasInheritingChildren() && Boolean(this.#pipeline?.takesLines(this.#fd))
  }

  /** There is something to draw. */
  begin(now: number): void {
    watchChildren(this.#onChange)
    findEarlierChildren(this.#fd)
    this.#pipeline ??= findPipeline()
    this.#claimedAt = -Infinity
    this.check(now)
  }

  check(now: number): void {
    if (this.#mayHaveMoved(now)) {
      this.inBackground = isInBackground()
      this.#askedAt = now
    }
    const pipeline = this.#pipeline
    if (!pipeline || now - this.#claimedAt < CLAIM_INTERVAL_MS) return
    this.#claimedAt = now
    this.#outbid = pipeline.resultsReturn || !pipeline.claim(this.#fd)
  }

  /** The job is about to stop, and has no turn until a check says so. Returns true if the shell has taken over already. */
  yieldToShell(): boolean {
    this.inBackground = true
    this.#askedAt = -Infinity
    return isInBackground()
  }

  end(): void {
    unwatchChildren(this.#onChange)
    this.#pipeline?.release()
  }

  /**
   * `ps` costs too much for each frame. A job leaves the foreground only by being stopped, which shows as a gap
   * between checks. A job comes back by `fg`, which sends a running job no signal.
   */
  #mayHaveMoved(now: number): boolean {
    if (hasProc()) return true
    const gap = now - this.#checkedAt
    const wasAway = gap > Math.max(MIN_STOP_MS, 2 * this.#usualGap)
    this.#checkedAt = now
    this.#usualGap = gap < Infinity ? gap : 0
    return wasAway || (this.inBackground && now - this.#askedAt >= BACKGROUND_POLL_MS)
  }
}

function findPipeline(): ShellPipeline | undefined {
  const [stdinIsPipe, stdoutIsPipe] = [isPipe(0), isPipe(1)]
  if (!stdinIsPipe && !stdoutIsPipe) return undefined
  return new ShellPipeline(stdoutIsPipe, Boolean(registry().isMeter))
}

function isPipe(fd: number): boolean {
  const stats = attempt(() => node.fs.fstatSync(fd))
  return stats !== undefined && (stats.isFIFO() || stats.isSocket())
}
