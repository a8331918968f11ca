import { drawableWidth } from '@gaugekit/gauge/internal/output'
import { toText } from '@gaugekit/gauge/internal/text'
import { checklistOf, type Unfinished } from '../../display/lasting/checklist'
import { outputIn } from '../../display/outlines/tails'
import { joinOutputs } from '../../exec/output/kept-output'
import { NOWHERE } from '../../outputs/output'
import type { Ending, KeptOutput } from '../../tasks/life/ending'
import { hasNoRow, isRoot, listedParentOf } from '../../tasks/life/listing'
import type { Task } from '../../tasks/life/task'
import type { Outlets } from './outlets'
import { PlainSink } from './plain-sink'

const ATTEMPT_LINES = 5

/** Under live rows, an ending waits for that of its top-level task, and comes in its checklist. Rows tell the rest. */
export class ChecklistSink extends PlainSink {
  readonly #out: Outlets
  readonly #lastAttempts = new WeakMap<Task, string | undefined>()

  constructor(outlets: Outlets) {
    super(outlets)
    this.#out = outlets
  }

  /** The row tells of the retry, and then forgets the attempt. Its output, and a clean-up that failed, have to last. */
  override retrying(task: Task, message: string, own: KeptOutput | undefined): void {
    const { listed } = task.inside
    const whole = outputIn({ output: own, inside: listed })
    const output = whole && joinOutputs([whole], ATTEMPT_LINES)
    const text = output?.lines.join('\n')
    // A poll would print the same again and again.
    if (text && text !== this.#lastAttempts.get(task)) super.retrying(task, message, output)
    this.#lastAttempts.set(task, text)
    if (this.#out.settings.shows('error')) for (const ending of failedCleanUpsIn(listed)) this.#print(ending)
  }

  override ended(task: Task, ending: Ending): void {
    const parent = listedParentOf(task)
    // A failure that the checklist has no room for is printed now, so that none is lost.
    if (!isRoot(parent) && (parent.openInside().list(ending) || !ending.mustShow)) return
    if (this.#out.settings.shows(ending.mustShow ? 'error' : 'info')) this.#print(ending)
  }

  /** Something is about to take the terminal. What has ended by now happened before that, and so is printed before it. */
  printEndedBelow(root: Task): void {
    for (const task of takeEndedBelow(root)) this.#print(task)
  }

  #print(task: Ending | Unfinished): void {
    const { settings, printer, wording } = this.#out
    const width = drawableWidth(settings.stream ?? NOWHERE) - (settings.timestamps ? 25 : 0)
    printer.lines(checklistOf(task, width, wording()))
  }
}

/** The running tasks in which something has ended, each with those endings. */
function takeEndedBelow(parent: Task): Unfinished[] {
  return [...parent.running].flatMap((task) => {
    const below = takeEndedBelow(task)
    if (hasNoRow(task) || (below.length === 0 && task.inside.listed.length === 0)) return below
    const { inside, folded } = task.openInside().takeListed()
    return { id: task.id, name: toText(task.name), folded, inside: [...inside, ...below] }
  })
}

function failedCleanUpsIn(endings: readonly Ending[]): Ending[] {
  return endings.flatMap((each) =>
    each.isCleanUp && each.outcome === 'failed' ? each : failedCleanUpsIn(each.inside),
  )
}
