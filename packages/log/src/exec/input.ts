import type { Writable } from 'node:stream'
import { attempt, node } from '@gaugekit/gauge/internal/basics'
import { type ExecOptions, isWhole } from './options'

const { fs } = node

/** The way from the `input` option to a command's stdin. */
export class Input {
  /** For the `stdio` option of `spawn`. */
  readonly stdio: number | 'pipe' | 'inherit' | 'ignore'

  readonly #source: ExecOptions['input']

  /** `folder` is private to this command. */
  constructor({ input, interactive }: ExecOptions, folder: string | undefined) {
    this.#source = input
    const file =
      folder && isWhole(input) && process.platform === 'linux' ? namelessFileOf(input, folder) : undefined
    this.stdio = file ?? (input !== undefined ? 'pipe' : interactive ? 'inherit' : 'ignore')
  }

  /** Call this after `spawn`, whether or not that worked. Returns the function to call once the command has ended. */
  connect(stdin: Writable | null | undefined, onError: (error: unknown) => void): () => void {
    const source = this.#source
    if (typeof this.stdio === 'number') fs.closeSync(this.stdio)
    if (!stdin || source === undefined) return () => {}
    // A command need not read all of its input.
    stdin.on('error', () => {})
    if (isWhole(source)) {
      stdin.end(source)
      return () => stdin.destroy()
    }
    // A stream that closes early never ends, so the command would wait for ever.
    const onClose = (): void => {
      if (source.readableEnded === false)
        onError(source.errored ?? new Error('The input stream closed before its end'))
    }
    if (source.destroyed) onClose()
    if (!source.destroyed || source.readableEnded)
      source.on('error', onError).on('close', onClose).pipe(stdin)
    return () => {
      source.off('error', onError).off('close', onClose).unpipe?.(stdin)
      stdin.destroy()
    }
  }
}

/**
 * Linux cannot open a socket as /dev/stdin, so a string or bytes go through a file, like a shell's here-document. The
 * file is unlinked before anything is written to it.
 */
function namelessFileOf(input: string | Uint8Array, folder: string): number | undefined {
  const path = `${folder}/input`
  const writer = attempt(() => fs.openSync(path, 'wx', 0o600))
  if (writer === undefined) return undefined
  const reader = attempt(() => {
    fs.unlinkSync(path)
    fs.writeFileSync(writer, input)
    return fs.openSync(`/proc/self/fd/${writer}`, 'r')
  })
  fs.closeSync(writer)
  return reader
}
