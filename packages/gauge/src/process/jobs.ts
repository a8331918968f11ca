import { attempt } from '../basics/attempt'
import { lazy } from '../basics/lazy'
import { node } from '../basics/node'
import { ON_WINDOWS } from '../basics/platform'
import { type Listed, listProcesses } from './ps'

/** A process's place in job control. Only /proc gives the session, and says whether the process is a zombie. */
export type Job = Listed & { session?: number; hasEnded?: boolean }

/** Whether /proc exists. Reading it costs microseconds. Without it, each look-up runs `ps`. */
export const hasProc: () => boolean = lazy(() => jobInProc('self') !== undefined)

const psKnowsUs = lazy(() => ownJob() !== undefined)

export function jobInProc(pid: number | 'self'): Job | undefined {
  const stat = attempt(() => node.fs.readFileSync(`/proc/${pid}/stat`, 'utf8'))
  if (stat === undefined) return undefined
  // The command's name comes first, and may hold spaces and brackets.
  const end = stat.lastIndexOf(')')
  const [, parent = 0, group = 0, session = 0, , foreground = 0] = stat
    .slice(end + 2)
    .split(' ', 6)
    .map(Number)
  return {
    parent,
    group,
    session,
    foreground,
    hasEnded: stat[end + 2] === 'Z',
    command: stat.slice(stat.indexOf('(') + 1, end),
  }
}

export function ownJob(): Job | undefined {
  return hasProc() ? jobInProc('self') : listProcesses(process.pid).get(process.pid)
}

/** Whether we can find out if this process has the terminal. Windows has no background jobs. */
export function knowsJobControl(): boolean {
  return ON_WINDOWS || hasProc() || psKnowsUs()
}

/** Whether the shell, or another job, has the terminal. */
export function isInBackground(): boolean {
  const job = ownJob()
  return job !== undefined && job.foreground > 0 && job.group !== job.foreground
}

export function allJobs(): Map<number, Job> {
  if (!hasProc()) return listProcesses()
  const jobs = new Map<number, Job>()
  for (const pid of (attempt(() => node.fs.readdirSync('/proc')) ?? []).map(Number)) {
    const job = pid > 0 ? jobInProc(pid) : undefined
    if (job) jobs.set(pid, job)
  }
  return jobs
}

/** These groups, and every other group that a descendant of theirs is in. */
export function groupsBelow(leaders: number[]): Set<number> {
  const groups = new Set(leaders)
  const jobs = groups.size > 0 ? allJobs() : new Map<number, Job>()
  for (let before = 0; before < groups.size; ) {
    before = groups.size
    for (const { parent, group } of jobs.values())
      if (groups.has(jobs.get(parent)?.group ?? 0)) groups.add(group)
  }
  return groups
}
