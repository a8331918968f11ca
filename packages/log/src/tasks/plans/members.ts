import type { Outcome } from '../../work/work'
import type { Face, Reservation, TaskGroup } from '../contract/face'
import { endByError } from '../contract/settle'

export type NameOf = (value: unknown, index: number) => string

/** One value of a map while it runs. */
export class Member implements Reservation {
  readonly index: number
  readonly startedAt: number
  /** What the callback gets as its task. */
  readonly task: object
  /** Its place in the list of those that have not joined the tree. */
  position = -1

  readonly #members: Members
  readonly #value: unknown
  readonly #weight: number | undefined
  #work: TaskGroup | undefined
  #isDone = false

  /** `waiting` is the member's work, if that has been in the tree from the map's start. */
  constructor(
    members: Members,
    value: unknown,
    index: number,
    weight: number | undefined,
    waiting?: TaskGroup,
  ) {
    this.#members = members
    this.#value = value
    this.#weight = weight
    this.index = index
    this.startedAt = members.now
    this.#work = waiting
    this.task = waiting?.owner ?? members.face.reserve?.(this) ?? this.join().owner
  }

  get outcome(): Outcome | undefined {
    return this.#isDone ? 'done' : this.#work?.outcome
  }

  join(): TaskGroup {
    if (this.#work) return this.#work
    const { face, group } = this.#members
    const work = face.group(
      this.#members.nameOf(this.#value, this.index),
      { role: 'member', index: this.index },
      this.task,
    )
    this.#work = work
    if (this.#isDone) {
      // The program has kept the task past its end, and it was counted then.
      this.#members.passOnUnseen()
      group.countUnseen(-1, -(this.#weight ?? 1))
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
    this.#members.noteUnseen(this.#weight ?? 1)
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

  readonly nameOf: NameOf

  /** When the latest member started. */
  now = -1

  readonly #unjoined: Member[] = []
  /** Those that have succeeded unseen, and that the group has not been told of. */
  readonly #unseen = { count: 0, weight: 0 }
  #waiting: TaskGroup[] | undefined

  constructor(face: Face, group: TaskGroup, nameOf: NameOf) {
    this.nameOf = nameOf
    this.face = face
    this.group = group
  }

  /** Gives every member its place in the tree before any runs, so that it can be seen to wait. */
  planAhead(names: string[], weights: number[] | undefined): void {
    this.#waiting = names.map((name, index) => this.face.group(name, { role: 'member', index }))
    for (const [index, work] of this.#waiting.entries()) this.group.add(work, weights?.[index])
  }

  skip(index: number, reason: string): void {
    this.#waiting?.[index]?.end('skipped', reason)
  }

  start(value: unknown, index: number, weight: number | undefined, joinsAtOnce: boolean): Member {
    const waiting = this.#waiting?.[index]
    if (waiting) {
      waiting.begin()
      return new Member(this, value, index, weight, waiting)
    }
    const before = this.now
    this.now = this.face.now?.() ?? before
    const member = new Member(this, value, index, weight)
    if (joinsAtOnce) member.join()
    else if (this.face.reserve) member.position = this.#unjoined.push(member) - 1
    // An update lets a blocking loop draw, and one a millisecond is enough for that.
    if (this.now !== before && !this.group.outcome) this.group.changed()
    return member
  }

  noteUnseen(weight: number): void {
    this.#unseen.count++
    this.#unseen.weight += weight
  }

  passOnUnseen(): void {
    const unseen = this.#unseen
    if (unseen.count > 0) this.group.countUnseen(unseen.count, unseen.weight)
    unseen.count = unseen.weight = 0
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
    this.passOnUnseen()
    for (const member of this.#unjoined.toSorted((a, b) => a.index - b.index)) member.join()
  }
}

export function defaultNameOf(value: unknown, index: number): string {
  const name = typeof value === 'object' ? (value as { name?: unknown } | null)?.name : value
  return typeof name === 'string' || typeof name === 'number' ? String(name) : `#${index + 1}`
}
