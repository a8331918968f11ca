import type { Face, Reservation, TaskGroup } from '../contract/face'
import { endByError } from '../contract/settle'

/** One value of a map while it runs. */
export class Member implements Reservation {
  readonly index: number
  /** What the callback gets as its task. */
  readonly task: object
  /** Its place in the list of those that have not joined the tree. */
  position = -1

  readonly #members: Members
  readonly #value: unknown
  readonly #weight: number | undefined
  #work: TaskGroup | undefined
  #isDone = false

  constructor(members: Members, value: unknown, index: number, weight: number | undefined) {
    this.#members = members
    this.#value = value
    this.#weight = weight
    this.index = index
    this.task = members.face.reserve?.(this) ?? this.join().owner
  }

  join(): TaskGroup {
    if (this.#work) return this.#work
    const { face, group } = this.#members
    const work = face.group(nameOf(this.#value, this.index), 'member', this.task)
    this.#work = work
    if (this.#isDone) {
      // The program has kept the task past its end, and it was counted then.
      group.countUnseen(this.#weight, -1)
      work.markDone()
    } else {
      this.#members.unlist(this)
      work.beginOnJoining()
    }
    group.add(work, this.#weight)
    return work
  }

  succeed(): void {
    if (this.#work) {
      this.#work.end('done', undefined, true)
      return
    }
    this.#isDone = true
    this.#members.unlist(this)
    this.#members.group.countUnseen(this.#weight, 1)
  }

  fail(error: unknown, aborted: boolean | undefined): void {
    endByError(this.join(), error, aborted)
  }
}

/**
 * The running members of a map. Most small jobs end before a frame is drawn, and never touch their task. So where
 * the face allows it, a member joins the tree only when something looks at it, and is otherwise just counted.
 */
export class Members {
  readonly face: Face
  readonly group: TaskGroup

  readonly #unjoined: Member[] = []

  constructor(face: Face, group: TaskGroup) {
    this.face = face
    this.group = group
  }

  start(value: unknown, index: number, weight: number | undefined): Member {
    const member = new Member(this, value, index, weight)
    if (this.face.reserve) {
      member.position = this.#unjoined.push(member) - 1
      this.group.touch?.()
    }
    return member
  }

  unlist(member: Member): void {
    if (member.position < 0) return
    const last = this.#unjoined.pop() as Member
    if (last !== member) {
      last.position = member.position
      this.#unjoined[last.position] = last
    }
    member.position = -1
  }

  readonly joinAll = (): void => {
    for (const member of this.#unjoined.toSorted((a, b) => a.index - b.index)) member.join()
  }
}

function nameOf(value: unknown, index: number): string {
  const name = typeof value === 'object' ? (value as { name?: unknown } | null)?.name : value
  return typeof name === 'string' || typeof name === 'number' ? String(name) : `#${index + 1}`
}
