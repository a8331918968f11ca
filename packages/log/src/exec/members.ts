import { attempt } from '@gaugekit/gauge/internal/basics'
import { allJobs, hasProc } from '@gaugekit/gauge/internal/process'

/** The processes of one command. */
export interface Members {
  /** What `kill` takes for the command itself. */
  readonly target: number
  signal(signal: NodeJS.Signals): void
  areRunning(): boolean
  /**
   * Counts orphans as members too. The terminal has signalled every process, and so may have ended their parent
   * first.
   */
  claimOrphans?(): void
}

export function signalTo(target: number, signal: NodeJS.Signals | 0): boolean {
  return attempt(() => process.kill(target, signal)) !== undefined
}

export function membersOfGroup(leader: number): Members {
  const isLivingMember = (job: { group: number; hasEnded?: boolean }): boolean =>
    job.group === leader && !job.hasEnded
  return {
    target: -leader,
    signal: (signal) => void signalTo(-leader, signal),
    // In a container with no init, nobody collects a zombie, and it would count for ever.
    areRunning: () => signalTo(-leader, 0) && (!hasProc() || [...allJobs().values()].some(isLivingMember)),
  }
}

/** An interactive command has to be in our own group to have the terminal, so its processes are found by their parents. */
export class Descendants implements Members {
  readonly target: number
  readonly #known: Set<number>
  readonly #preexistingPids: Set<number>
  #claimsOrphans = false

  /** `strangers` ran before the command did. */
  constructor(pid: number, preexistingPids: Iterable<number>) {
    this.target = pid
    this.#known = new Set([pid])
    this.#preexistingPids = new Set(preexistingPids)
  }

  signal(signal: NodeJS.Signals): void {
    for (const pid of this.#find()) signalTo(pid, signal)
  }

  areRunning(): boolean {
    return this.#find().size > 0
  }

  claimOrphans(): void {
    this.#claimsOrphans = true
  }

  #find(): Set<number> {
    const known = this.#known
    const jobs = allJobs()
    const ours = jobs.get(process.pid)?.group
    for (let before = -1; before < known.size; ) {
      before = known.size
      for (const [pid, { parent, group }] of jobs) {
        if (group !== ours || this.#preexistingPids.has(pid)) continue
        const isOrphan = this.#claimsOrphans && jobs.get(parent)?.group !== ours
        if (isOrphan || known.has(parent)) known.add(pid)
      }
    }
    for (const pid of known) if (jobs.get(pid)?.hasEnded ?? !signalTo(pid, 0)) known.delete(pid)
    return known
  }
}
