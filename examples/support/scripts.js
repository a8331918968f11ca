import { fileURLToPath } from 'node:url'

const script = (name, file, ...args) => ({
  name,
  command: process.execPath,
  args: [fileURLToPath(new URL(file, import.meta.url)), ...args],
})
const PACKAGES = ['api', 'cli', 'core', 'docs', 'web']

export const scripts = [
  script('assets', '../download.js'),
  ...PACKAGES.map((name) => script(`build ${name}`, 'bundle.js', name)),
  script('lint', 'bundle.js', 'lint', '--broken'),
  ...PACKAGES.map((name) => script(`pack ${name}`, 'bundle.js', `${name}-pack`)),
]
