import { readdirSync, readFileSync } from 'node:fs'
import { attempt } from '../../basics/attempt'

export interface Job {
  parent: number
  group: number
  session: number
  /** The group that has the process's terminal, or less than 1 if it has no terminal. */
  foreground: number
}

/** Where a process stands in job control. Only Linux can tell. */
export function jobOf(pid: number | 'self'): Job | undefined {
  const stat = attempt(() => readFileSync(`/proc/${pid}/stat`, 'utf8'))
  if (stat === undefined) return undefined
  // The program's name comes first, and may hold spaces and brackets.
  const [, parent = 0, group = 0, session = 0, , foreground = 0] = stat
    .slice(stat.lastIndexOf(')') + 2)
    .split(' ', 6)
    .map(Number)
  return { parent, group, session, foreground }
}

/** Whether the shell, or another job, has the terminal. */
export function isInBackground(): boolean {
  const job = jobOf('self')
  return job !== undefined && job.foreground > 0 && job.group !== job.foreground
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

export function allJobs(): Map<number, Job> {
  const jobs = new Map<number, Job>()
  for (const pid of (attempt(() => readdirSync('/proc')) ?? []).map(Number)) {
    const job = pid > 0 ? jobOf(pid) : undefined
    if (job) jobs.set(pid, job)
  }
  return jobs
}
