import type { Server } from 'node:net'
import { attempt } from '../../basics/attempt'
import { node } from '../../basics/node'
import { allJobs, hasProc, type Job, jobInProc } from '../../process/jobs'

const { fs } = node

const TERMINAL = /^\/dev\/(pts\/|tty|console)/
const PIPE = /^pipe:/
const SHELL = /(?:^|[/-])(\w*sh|busybox)$/
/** Pagers, pickers and editors. Some read their keys from stderr, so their open files do not give them away. */
const FULL_SCREEN = /(?:^|\/)(less|more|most|moar|pg|ov|pager|fzf|sk|peco|n?vim?|vim\.\w+|view|nano)$/
/**
 * Node 20 pads a socket's name to this length, and later versions do not. Padding it here gives the same name in all.
 */
const NAME_LENGTH = 108

/** The other programs of a shell's pipeline, which may want the terminal too. */
export class ShellPipeline {
  /** Our stdout comes back to the terminal through another process, where we cannot see the writes. */
  readonly resultsReturn: boolean

  #claim: Server | undefined
  /** The system has no abstract sockets, so each process draws as if it were alone. */
  #cannotClaim = false

  /** A meter is asked for in pipelines of every kind, so it gives way only to a reader that draws, such as a pager. */
  constructor(stdoutIsPipe: boolean, isMeter: boolean) {
    this.resultsReturn =
      stdoutIsPipe && (hasProc() ? resultsReachTerminal(isMeter) : !isMeter && !isAloneUnderShell())
  }

  /**
   * Claims the right to draw, which only one process of a job can hold. The claim is a socket name in Linux's
   * abstract namespace, which the system frees when its holder dies. Nothing is served on that socket.
   */
  claim(fd: number): boolean {
    const job = jobInProc('self')
    if (!job || this.#cannotClaim) return true
    try {
      this.#claim ??= node.net
        .createServer((socket) => socket.destroy())
        .on('error', ({ code }: NodeJS.ErrnoException) => {
          this.#claim = undefined
          this.#cannotClaim = code !== 'EADDRINUSE'
        })
        .listen({
          path: `\0gaugekit-${fs.fstatSync(fd).rdev}-${job.group}`.padEnd(NAME_LENGTH, '\0'),
          exclusive: true,
        })
        .unref()
      return this.#claim.listening
    } catch {
      return true
    }
  }

  /** Whether whole lines would disturb nobody: our results only pass through filters such as tee and grep. */
  takesLines(fd: number): boolean {
    if (!this.resultsReturn || !fs.fstatSync(1).isFIFO() || hasFullScreenProgram()) return false
    // A later program of the pipeline may be drawing rows.
    const isFree = this.claim(fd)
    this.release()
    return isFree
  }

  release(): void {
    this.#claim?.close()
    this.#claim = undefined
  }
}

/** Follows stdout from reader to reader. Where the system cannot tell, the answer is yes, which keeps results clean. */
function resultsReachTerminal(onlyByDrawing: boolean): boolean {
  try {
    const own = jobInProc('self')
    const peers = [...allJobs()].flatMap(([pid, job]) =>
      pid !== process.pid && job.session === own?.session ? pid : [],
    )
    const seen = new Set<string>()
    const reaches = (target: string | undefined): boolean => {
      if (target === undefined || TERMINAL.test(target) || target.startsWith('socket:')) return !onlyByDrawing
      if (!PIPE.test(target) || seen.has(target)) return false
      seen.add(target)
      const readers = peers.filter((pid) => fileAt(pid, 0) === target)
      if (readers.length === 0) return !onlyByDrawing && !isCollectedByShell(target)
      return readers.some((pid) => opensTerminal(pid) || reaches(fileAt(pid, 1)))
    }
    const stdout = fileAt(process.pid, 1)
    // A named pipe's reader could be anyone.
    return PIPE.test(stdout ?? '') ? reaches(stdout) : !onlyByDrawing
  } catch {
    return !onlyByDrawing
  }
}

/**
 * `ps` cannot follow a pipe. But the other programs of a pipeline are in our group, beside us or an ancestor. With
 * none there, the shell that started us reads the pipe, as in `$(cli)`.
 */
function isAloneUnderShell(): boolean {
  const jobs = allJobs()
  const own = jobs.get(process.pid)
  const line = new Set([process.pid])
  for (let pid = own?.parent ?? 0; pid > 1 && !line.has(pid); pid = jobs.get(pid)?.parent ?? 0) line.add(pid)
  const isBesideUs = ([pid, { parent, group }]: [number, Job]): boolean =>
    group === own?.group && !line.has(pid) && line.has(parent) && parent !== process.pid
  return (
    fs.fstatSync(1).isFIFO() &&
    SHELL.test(jobs.get(own?.parent ?? 0)?.command ?? '') &&
    ![...jobs].some(isBesideUs)
  )
}

function hasFullScreenProgram(): boolean {
  const jobs = allJobs()
  const group = jobs.get(process.pid)?.group
  return [...jobs].some(
    ([pid, job]) =>
      job.group === group && (FULL_SCREEN.test(job.command) || attempt(() => opensTerminal(pid))),
  )
}

function fileAt(pid: number, fd: number | string): string | undefined {
  return attempt(() => fs.readlinkSync(`/proc/${pid}/fd/${fd}`))
}

function otherFilesOf(pid: number): (string | undefined)[] {
  return fs
    .readdirSync(`/proc/${pid}/fd`)
    .filter((fd) => Number(fd) > 2)
    .map((fd) => fileAt(pid, fd))
}

/** A picker such as fzf draws on the terminal, whatever its stdout is. */
function opensTerminal(pid: number): boolean {
  return otherFilesOf(pid).includes('/dev/tty') && !isShell(pid)
}

/** In `$(cli)`, the shell that started us reads the pipe, and shows nothing until we have ended. */
function isCollectedByShell(pipe: string): boolean {
  for (let pid = process.ppid, level = 0; pid > 1 && level < 8; pid = jobInProc(pid)?.parent ?? 0, level++) {
    if (isShell(pid) && fileAt(pid, 1) !== pipe && otherFilesOf(pid).includes(pipe)) return true
  }
  return false
}

function isShell(pid: number): boolean {
  return SHELL.test(fs.readlinkSync(`/proc/${pid}/exe`))
}
