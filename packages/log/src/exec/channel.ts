import { attempt, node } from '@gaugekit/gauge/internal/basics'
import { MAX_REPORTED_ROWS, REPORT_VERSION, type ReportedRow } from '@gaugekit/gauge/internal/channel'

const { fs } = node

const MAX_ENTRIES = 64
/** Every frame polls, and parsing is what costs. Fifty rows of the longest texts fit in this. */
const MAX_BYTES_PER_POLL = 256 * 1024
const MAX_DEPTH = 8
/** Texts are cut for the screen only after redaction, so this limits how much text redaction has to read. */
const MAX_READ_TEXT_LENGTH = 2000
const REPORT_NAME = new RegExp(String.raw`^v${REPORT_VERSION}-([1-9]\d{0,8})-\w*\.json$`)

/**
 * The parent's end of a channel. All that it reads comes from another process, and so is checked and bounded. A child
 * can change the folder at any moment, and a failure here only loses that child's rows.
 */
export class Channel {
  /** What the children were doing at the last poll. */
  rows: ReportedRow[] = []
  /** Where no folder can be made, the children report nothing. */
  readonly folder: string | undefined

  constructor(folder: string | undefined) {
    this.folder = folder
  }

  /** The value of the environment variable that tells a child about this channel. */
  get address(): string {
    return this.folder ? `${REPORT_VERSION}:${this.folder}` : ''
  }

  poll(): void {
    const { folder } = this
    if (!folder) return
    const rows: ReportedRow[] = []
    const budget = { bytes: MAX_BYTES_PER_POLL }
    for (const name of (attempt(() => namesIn(folder)) ?? []).sort()) {
      if (rows.length >= MAX_REPORTED_ROWS) break
      const pid = Number(REPORT_NAME.exec(name)?.[1])
      if (pid && isAlive(pid))
        rows.push(...(attempt(() => rowsIn(node.path.join(folder, name), budget)) ?? []))
      else if (pid) attempt(() => fs.rmSync(node.path.join(folder, name)))
    }
    this.rows = rows.slice(0, MAX_REPORTED_ROWS)
  }
}

function namesIn(folder: string): string[] {
  const entries = fs.opendirSync(folder)
  const names: string[] = []
  try {
    for (let entry = entries.readSync(); entry && names.length < MAX_ENTRIES; entry = entries.readSync()) {
      names.push(entry.name)
    }
  } finally {
    entries.closeSync()
  }
  return names
}

function isAlive(pid: number): boolean {
  try {
    return process.kill(pid, 0)
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM'
  }
}

function rowsIn(path: string, budget: { bytes: number }): ReportedRow[] {
  // A link could lead anywhere, and a FIFO would never open.
  const fd = fs.openSync(path, fs.constants.O_RDONLY | fs.constants.O_NOFOLLOW | fs.constants.O_NONBLOCK)
  try {
    const stats = fs.fstatSync(fd)
    if (!stats.isFile() || stats.size > budget.bytes) return []
    budget.bytes -= stats.size
    const bytes = Buffer.allocUnsafe(stats.size)
    const { rows } = JSON.parse(bytes.toString('utf8', 0, fs.readSync(fd, bytes)))
    return (rows as unknown[]).slice(0, MAX_REPORTED_ROWS).map(toRow)
  } finally {
    fs.closeSync(fd)
  }
}

function toRow(given: unknown, index: number): ReportedRow {
  const { depth, label, status, time, outlook, reading } = Object(given)
  const { done, total, unit, completed, rate, eta, stalled } = Object(reading)
  const fraction = toNumber(completed)
  return {
    depth: Math.min(Math.floor(toNumber(depth) ?? 0), index, MAX_DEPTH),
    label: toText(label) ?? '',
    status: toText(status),
    outlook: /^(usually )?(\d{1,2}[dhms] ?){1,2}(left)?$/.exec(toText(outlook) ?? '')?.[0],
    time: /^(\d{1,2}[dhms] ?){0,2}$/.exec(toText(time) ?? '-')?.[0],
    reading: {
      done: toNumber(done),
      total: toNumber(total) || undefined,
      unit: toText(unit),
      completed: fraction && Math.min(fraction, 1),
      rate: toNumber(rate),
      eta: toNumber(eta),
      stalled: toNumber(stalled),
    },
  }
}

function toNumber(value: unknown): number | undefined {
  return typeof value === 'number' && value >= 0 && value <= Number.MAX_SAFE_INTEGER ? value : undefined
}

function toText(value: unknown): string | undefined {
  return typeof value === 'string' ? value.slice(0, MAX_READ_TEXT_LENGTH) : undefined
}
