import { node } from '@gaugekit/gauge/internal/basics'

/** Makes a folder and those above it. Node 20's recursive `mkdirSync` spins for ever where none can be made, as in /proc. */
export function makeFolder(path: string): void {
  const { fs } = node
  if (fs.existsSync(path)) return
  const parent = node.path.dirname(path)
  if (parent !== path) makeFolder(parent)
  try {
    fs.mkdirSync(path)
  } catch (error) {
    // Another process may have made the folder meanwhile.
    if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error
  }
}
