import { mkdirSync, writeFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'

const node = (file, ...args) =>
  ['node', JSON.stringify(fileURLToPath(new URL(file, import.meta.url))), ...args].join(' ')

/** Each package's build, and its dependencies. One build fails, and one uses gaugekit itself. */
const PACKAGES = {
  api: [node('bundle.js', 'api'), 'core'],
  assets: [node('../download.js')],
  cli: [node('bundle.js', 'cli'), 'api', 'core'],
  core: [node('bundle.js', 'core')],
  docs: [node('bundle.js', 'docs')],
  ui: [node('bundle.js', 'ui', '--broken'), 'core', 'react'],
  web: [node('bundle.js', 'web'), 'api', 'assets', 'ui'],
}

export function writeSampleWorkspace(folder) {
  for (const [name, [build, ...needs]] of Object.entries(PACKAGES)) {
    const dependencies = Object.fromEntries(needs.map((need) => [need, '*']))
    mkdirSync(`${folder}/${name}`)
    writeFileSync(
      `${folder}/${name}/package.json`,
      JSON.stringify({ name, dependencies, scripts: { build } }),
    )
  }
  return folder
}
