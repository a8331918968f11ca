import { abortError, checkFunction, whenAborted } from '@gaugekit/gauge/internal/basics'
import { afterPoll, interruptIfHolding } from '@gaugekit/gauge/internal/process'
import { leaveQuestion } from '@gaugekit/gauge/internal/rows'
import { TerminalTurn } from '../../outputs/terminal-turn'
import { read } from '../../records/errors'
import { abortByInterrupt } from '../../tasks/contract/aborts'
import { GRACE_MS } from '../../tasks/life/grace'
import type { TaskCore } from '../../tasks/life/task-core'
import { dropTypedAhead, saveStdin, whenControlKey, whenStdinStaysEnded } from './prompt-input'

const CTRL_C = Symbol('Ctrl-C')

/** Asks the user, on behalf of `task`. `suspend` takes the rows and the lines off the terminal. */
export async function prompt(
  task: TaskCore,
  root: TaskCore,
  suspend: () => () => void,
  callback: unknown,
): Promise<unknown> {
  checkFunction('callback', callback)
  const { signal } = task.cancellation
  signal.throwIfAborted()
  const turn = new TerminalTurn(suspend)
  const stopWaiting = whenAborted(signal, () => turn.stopWaiting())
  try {
    await turn.begun
    stopWaiting()
    signal.throwIfAborted()
    const answer = dropTypedAhead() ? CTRL_C : await ask(task, signal, turn, callback as Ask)
    if (answer !== CTRL_C) return answer
    // The library has yet to restore the terminal, and Inquirer 8 sends a real SIGINT itself.
    await new Promise<void>(afterPoll)
    // A library that was given the AbortSignal answers an abort as it does Ctrl-C.
    signal.throwIfAborted()
    // This comes before the turn ends, so that no waiting prompt is asked.
    if (!interruptIfHolding()) root.abortInside(abortByInterrupt('SIGINT'))
    throw abortError('The prompt was interrupted by Ctrl-C')
  } finally {
    turn.end()
  }
}

type Ask = (context: { signal: AbortSignal }) => unknown

/** Returns the callback's result, or CTRL_C. readline's question never settles after Ctrl-C, so the key is watched too. */
function ask(task: TaskCore, signal: AbortSignal, turn: TerminalTurn, callback: Ask): Promise<unknown> {
  const cleanUps: (() => void)[] = []
  return new Promise((resolve, reject) => {
    cleanUps.push(whenControlKey('c', () => resolve(CTRL_C)))
    const restoreStdin = saveStdin()
    // A callback that ignores its AbortSignal must not keep the terminal, or the process, for ever.
    const giveUp = (): void => {
      restoreStdin()
      leaveQuestion()
      reject(signal.reason)
    }
    cleanUps.push(whenAborted(signal, () => cleanUps.push(task.observer.after(GRACE_MS, giveUp))))
    // The callback may have read its answer and still be working, so the end of stdin rejects nothing.
    const stopHolding = (): void => {
      leaveQuestion()
      turn.letOthersPrint()
      task.observer.stdinEnded()
    }
    cleanUps.push(whenStdinStaysEnded(task.observer.clock, stopHolding))
    const answered = (async () => turn.call(() => callback({ signal })))()
    answered.then(
      (answer) =>
        resolve(typeof answer === 'symbol' && answer.description === 'clack:cancel' ? CTRL_C : answer),
      (error) => (read(Object(error), 'name') === 'ExitPromptError' ? resolve(CTRL_C) : reject(error)),
    )
  }).finally(() => {
    for (const cleanUp of cleanUps) cleanUp()
  })
}
