// Where there are no rows, these words say what a slow or stuck run is waiting for.
import { FIGURES } from '@gaugekit/gauge/internal/figures'
import { fit } from '@gaugekit/gauge/internal/fitting'
import { PLAIN_WIDTH, type Summary } from '@gaugekit/gauge/internal/rows'
import { hasNoRow, visibleParentOf } from '../../tasks/life/listing'
import type { TaskView } from '../../tasks/life/task-view'
import type { Labels } from '../words/labels'
import { sourceOf } from './rowless'
import { latestLinesOf } from './tails'

const LONG_MEMBER_MS = 10_000
const LONG_TASK_MS = 30_000
const MAX_NAMES = 3

const cut = (text: string): string => fit(text, PLAIN_WIDTH).text
const ageOf = ({ startedAt = Infinity }: TaskView, now: number): number => now - startedAt

/** Names the members of a map that have run longest, if they have run for at least 10 s. */
export function longestMembersOf(map: TaskView, now: number, label: Labels['of']): string {
  const names: string[] = []
  for (const member of map.running) {
    if (names.length === MAX_NAMES || ageOf(member, now) < LONG_MEMBER_MS) break
    names.push(cut(label(member.name)))
  }
  return names.length > 0 ? `running longest: ${names.join(', ')}` : ''
}

/**
 * A line that names the oldest innermost tasks. Tasks with numbers print their own lines, so they are named only if
 * nothing has been printed for a while.
 */
export function heartbeatOf(
  root: TaskView,
  now: number,
  isSilent: boolean,
  label: Labels['of'],
  usualOf: (task: TaskView) => string,
): Summary | undefined {
  const hasNumbers = ({ node }: TaskView): boolean =>
    (node.count() ?? node.numbers.fraction ?? node.plan ?? node.bytes()) !== undefined
  const tasks = longTasksIn(root, now)
    .filter((task) => isSilent || !hasNumbers(sourceOf(task)))
    .sort((a, b) => ageOf(b, now) - ageOf(a, now))
  const [first] = tasks
  if (!first) return undefined
  const nameOf = (task: TaskView): string => cut(label((hasNoRow(task) ? visibleParentOf(task) : task).name))
  const wordsOf = (task: TaskView): string => {
    const time = FIGURES.elapsed({ elapsed: ageOf(task, now) / 1000 }).replace(/ 00.$/, '')
    const last = latestLinesOf(task).at(-1)?.trim()
    const details = [`running for ${time}`, usualOf(task), last && `last: ${cut(last)}`].filter(Boolean)
    return [nameOf(task), details.join(', ')].filter(Boolean).join(': ')
  }
  const more = tasks.length > MAX_NAMES ? `${tasks.length - MAX_NAMES} more` : []
  return {
    label: nameOf(first),
    text: [tasks.slice(0, MAX_NAMES).map(wordsOf), more].flat().join(' | '),
    completed: undefined,
  }
}

function longTasksIn(parent: TaskView, now: number, leastAge = LONG_TASK_MS): TaskView[] {
  const long = [...parent.running].filter((task) => ageOf(task, now) >= leastAge)
  return long.flatMap((task) => {
    // A subtask that began a little later than its parent is still what the parent waits for.
    const inside = longTasksIn(task, now, LONG_MEMBER_MS)
    // A task that runs a command is named as well as its subtasks.
    return inside.length === 0 || task.node.childProcesses?.isRunning ? [task, ...inside] : inside
  })
}
