import { stripStyles, toText } from '@gaugekit/gauge/internal/text'
import type { CiLog } from '../../ci/ci-log'
import { ciTitleOf } from '../../display/scrollback/plain-lines'
import type { Wording } from '../../display/words/ending-words'
import type { TaskCommands } from '../../exec/task-commands'
import { pathOf } from '../../tasks/life/listing'
import type { TaskCore } from '../../tasks/life/task-core'
import type { TaskJournal } from '../journal/journal'
import { LinePrefixes } from '../journal/line-prefixes'
import type { Outputs } from '../lines/outputs'
import type { ReporterSettings } from '../settings/settings'

/** The code for child processes loads when the first one is run. */
const loadCommands = () => require('../../exec/task-commands') as typeof import('../../exec/task-commands')

export interface CommandParts {
  settings: ReporterSettings
  journal: TaskJournal
  outputs: Outputs
  ci: CiLog
  wording(): Wording
  /** Takes the rows and the lines off the terminal, until the function that it returns is called. */
  suspend(): () => void
}

/** Returns the function that gives a task the part which runs its child processes. */
export function commandMaker(parts: CommandParts): (task: TaskCore) => TaskCommands {
  const { settings, journal, outputs, ci, wording, suspend } = parts
  const prefixes = new LinePrefixes()
  const linePrinterOf = (name: string): ((lines: string[]) => void) | undefined => {
    if (!outputs.printsText || !settings.shows('info')) return undefined
    const prefix = prefixes.add(name, wording())
    return (lines) =>
      outputs.write({ type: 'printed', prefix: settings.color ? prefix() : stripStyles(prefix()), lines })
  }
  return (task) =>
    (task.node.childProcesses ??= new (loadCommands().TaskCommands)({
      settings,
      ci,
      suspend,
      after: (delay, callback) => journal.after(delay, callback),
      foldTitle: (commandLine) => ciTitleOf(pathOf(task), commandLine, wording()),
      lineListener: (isPrinted) => journal.lineListenerOf(task, isPrinted),
      linePrinter: (program) => linePrinterOf(toText(task.name) || program),
      refused: (commandLine) => journal.refused(task, commandLine),
      hasEnded: () => task.ending !== undefined || !task.parent,
      printKept: (output) => journal.printKept(output),
      changed: () => task.node.touch(),
    }))
}
