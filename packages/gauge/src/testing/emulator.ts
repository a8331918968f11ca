/** The part of @xterm/headless that we use, declared here so that the types check without that package. */
export interface Emulator {
  resize(columns: number, rows: number): void
  buffer: {
    active: {
      length: number
      getLine(index: number): { translateToString(trim: boolean): string } | undefined
    }
  }
  /** The public `write` waits for a timer, which never fires under a test runner's fake ones. */
  _core: { writeSync(data: Uint8Array): void; coreService: { isCursorHidden: boolean } }
}

export function createEmulator(columns: number, rows: number): Emulator {
  const options = {
    cols: columns,
    rows,
    convertEol: true,
    allowProposedApi: true,
    logLevel: 'off',
    scrollback: 100_000,
  }
  return new (load().Terminal)(options)
}

function load(): { Terminal: new (options: object) => Emulator } {
  try {
    return require('@xterm/headless')
  } catch (cause) {
    if ((cause as NodeJS.ErrnoException).code !== 'MODULE_NOT_FOUND') throw cause
    throw new Error('createTerminal needs an emulator: npm install --save-dev @xterm/headless', { cause })
  }
}
