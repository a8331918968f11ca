import type { Execution } from '../../exec/exec'
import type { Abort } from '../contract/aborts'

/** A command can change hands, so its end has to find the holder that has it by then. */
const holders = new WeakMap<Execution, HeldCommands>()

/** The running commands that one task answers for. The task aborts them, and does not end before them. */
export class HeldCommands {
  readonly #commands = new Set<Execution>()
  readonly #onRelease: () => void

  /** `onRelease` is called each time that a command has ended. */
  constructor(onRelease: () => void) {
    this.#onRelease = onRelease
  }

  get all(): Execution[] {
    return [...this.#commands]
  }

  get isEmpty(): boolean {
    return this.#commands.size === 0
  }

  /** The ends of the commands that have been aborted. */
  get ending(): Promise<unknown>[] {
    return this.all.flatMap(({ isAborted, ended }) => (isAborted ? ended : []))
  }

  /** Takes a new command, or takes one over from another holder. */
  take(command: Execution): void {
    const previous = holders.get(command)
    holders.set(command, this)
    this.#commands.add(command)
    const release = (): void => (holders.get(command) as HeldCommands).#release(command)
    if (previous) previous.#commands.delete(command)
    else command.ended.then(release, release)
  }

  abort(abort: Abort): void {
    for (const command of this.#commands) command.abort(abort)
  }

  /** Waits for none of the commands any longer. */
  clear(): void {
    this.#commands.clear()
  }

  #release(command: Execution): void {
    this.#commands.delete(command)
    this.#onRelease()
  }
}
