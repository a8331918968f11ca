import { fit, shorten, wrap } from '@gaugekit/gauge/internal/fitting'
import { safeLabel } from '@gaugekit/gauge/internal/text'
import type { FailedCommand } from '../../exec/exec-error'
import type { Wording } from '../words/ending-words'

const MIN_COMMAND_CELLS = 12
/** With less room than this, wrapping would leave a letter or two on each line. */
const MIN_WRAP_WIDTH = 8

export function wrapIn(line: string, cells: number): string[] {
  return cells < MIN_WRAP_WIDTH ? [line] : wrap(line, cells)
}

/** Why a command failed matters more than the end of a long command. */
export function commandLinesOf(failed: FailedCommand, cells: number, { look, label }: Wording): string[] {
  const reason = `${safeLabel(label(failed.reason))}:`
  const commandIn = (room: number): string =>
    look.palette.quiet(shorten(label(failed.command), Math.max(room, MIN_COMMAND_CELLS), look.ellipsis).text)
  const beside = cells - fit(reason, cells).width - 1
  return beside >= MIN_COMMAND_CELLS
    ? [`${reason} ${commandIn(beside)}`]
    : [...wrapIn(reason, cells), commandIn(cells)]
}
