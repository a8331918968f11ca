import { type CiService, defuseCommands, stripStyles } from '@gaugekit/gauge/internal/text'
import { cleanLine } from '../records/clean-line'

/** The forms of the commands that are carried out here: a name, and its data. */
const COMMANDS: Partial<Record<CiService['name'], RegExp[]>> = {
  github: [/^\s*::([^\s:]+)(?: .*?)?::(.*)/s, /##\[([^\s\]]+)[^\]]*\](.*)/s],
  azure: [/##\[((?:end)?group)\](.*)/s],
}
const AZURE_MASK = /##vso\[task\.(?:setsecret|setvariable\s[^\]]*issecret=true)/i
const COMMAND = /^\s*::[\w-]+(?: .*)?::|##(?:vso|teamcity)?\[/i

/** Whether a runner would do something with a clean line, other than show it. */
export function isForRunner(line: string): boolean {
  return COMMAND.test(stripStyles(line))
}

/**
 * Takes out of one child's lines the commands that cannot wait in a log which is cut, redacted and often dropped.
 * A mask goes out at once. A group or a stop is carried out here, so no child can leave one open at the runner.
 */
export class RunnerFilter {
  readonly #runner: CiService['name']
  readonly #sendMask: (line: string) => void
  #stoppedUntil: string | undefined

  constructor(runner: CiService['name'], sendMask: (line: string) => void) {
    this.#runner = runner
    this.#sendMask = sendMask
  }

  mayChange(lines: Buffer): boolean {
    return this.#stoppedUntil !== undefined || lines.includes('::') || lines.includes('##')
  }

  /** Gives the line as it is to be kept, or nothing. */
  pass(raw: string): string | undefined {
    // A runner ends a line at a carriage return too, where a terminal would write over it.
    const pieces = raw.split('\r')
    const rest =
      this.#stoppedUntil === undefined ? pieces.filter((piece) => !this.#sentAsMask(piece)) : pieces
    if (rest.length < pieces.length && rest.join('') === '') return undefined
    const kept = rest.join('\r')
    const line = cleanLine(kept)
    const { name, data } = commandIn(line, COMMANDS[this.#runner])
    if (this.#stoppedUntil !== undefined) {
      if (name !== this.#stoppedUntil) return defuseCommands(line)
      this.#stoppedUntil = undefined
      return undefined
    }
    if (name === 'stop-commands') this.#stoppedUntil = data.toLowerCase()
    // Groups do not nest, so a child's is a heading inside ours.
    if (name === 'group') return defuseCommands(data)
    return name === 'stop-commands' || name === 'endgroup' ? undefined : kept
  }

  #sentAsMask(piece: string): boolean {
    const line = cleanLine(piece)
    const isMask =
      this.#runner === 'github' ? commandIn(line, COMMANDS.github).name === 'add-mask' : AZURE_MASK.test(line)
    if (isMask) this.#sendMask(piece.startsWith('\x1b') ? stripStyles(line) : piece)
    return isMask
  }
}

function commandIn(line: string, forms: RegExp[] = []): { name: string | undefined; data: string } {
  const bare = stripStyles(line)
  const [, name, data = ''] = forms.map((form) => form.exec(bare)).find(Boolean) ?? []
  return { name: name?.toLowerCase(), data }
}
