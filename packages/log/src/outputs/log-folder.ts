import { attempt, node } from '@gaugekit/gauge/internal/basics'

/** The names sort by the time at which their processes began. */
const OWN_NAME = /^gaugekit-\d{4}-\d\d-\d\dT\d\d-\d\d-\d\d-\d{3}Z-\d+\.log$/

/** The path of this process's file. Every logger and reporter of the process gets the same. */
export function pathIn(folder: string): string {
  const began = new Date(performance.timeOrigin).toISOString().replace(/[:.]/g, '-')
  return node.path.resolve(folder, `gaugekit-${began}-${process.pid}.log`)
}

/** Keeps `own` and the newest others, up to `most` in all. A file that cannot be removed stays. */
export function removeOldFiles(own: string, most: number): void {
  const { fs, path } = node
  const folder = path.dirname(own)
  const others = (attempt(() => fs.readdirSync(folder, { withFileTypes: true })) ?? [])
    .filter((entry) => entry.isFile() && OWN_NAME.test(entry.name) && entry.name !== path.basename(own))
    .map(({ name }) => name)
  const newestFirst = others.sort().reverse()
  for (const name of newestFirst.slice(most - 1)) attempt(() => fs.unlinkSync(path.join(folder, name)))
}
