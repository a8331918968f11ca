import { SHOW_AFTER_MS } from '../../tasks/life/listing'
import type { TaskView } from '../../tasks/life/task-view'

export function hasRunAWhile({ startedAt, showAtOnce }: TaskView, now: number): boolean {
  return showAtOnce || (startedAt !== undefined && now - startedAt >= SHOW_AFTER_MS)
}

/**
 * Keeps the rows of a map's members still. A new member takes the row of a member that has ended. The ended member
 * keeps the row until the new one has run for a while.
 */
export class MemberRows {
  readonly #shown = new WeakMap<TaskView, TaskView[]>()

  /** At most `room` members, in the order of their rows. */
  of(map: TaskView, room: number, now: number): TaskView[] {
    const before = this.#shown.get(map) ?? []
    const listed = new Set(before)
    const ready: TaskView[] = []
    let young = 0
    for (const member of map.running) {
      if (ready.length + young >= room) break
      if (listed.has(member)) continue
      if (hasRunAWhile(member, now)) ready.push(member)
      else young++
    }
    const memberRows = before.flatMap((member) => {
      if (!member.ending) return member
      return ready.shift() ?? (young-- > 0 ? member : [])
    })
    const shown = [...memberRows, ...ready].slice(0, room)
    this.#shown.set(map, shown)
    return shown
  }
}
