// tsc checks the source and writes its types, esbuild writes the JavaScript, and the root gathers both.
import { spawnSync } from 'node:child_process'
import { copyFileSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { posix, sep } from 'node:path'
import { fileURLToPath } from 'node:url'

const PACKAGES = ['color-support', 'gauge', 'log']
const FOLDERS = PACKAGES.map((name) => `packages/${name}`)

/** The root is installed alone, so its copies of the packages name each other by path. */
function gather(name) {
  for (const file of readdirSync(`packages/${name}/dist`, { recursive: true })) {
    if (!/\.(m?[jt]s|txt)$/.test(file)) continue
    const target = `dist/${name}/${file.replaceAll(sep, '/')}`
    const folder = posix.dirname(target)
    const text = readFileSync(`packages/${name}/dist/${file}`, 'utf8').replace(
      /(?<=['"])@gaugekit\/([\w/-]+)(?=['"])/g,
      (_, path) => posix.relative(folder, `dist/${path.includes('/') ? path : `${path}/entry/index`}.js`),
    )
    mkdirSync(folder, { recursive: true })
    writeFileSync(target, text)
  }
}

process.chdir(fileURLToPath(new URL('..', import.meta.url)))
if (process.argv.includes('--clean')) {
  for (const folder of ['.', ...FOLDERS]) rmSync(`${folder}/dist`, { recursive: true, force: true })
}

const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc')
if (spawnSync(process.execPath, [tsc, '--build', ...FOLDERS], { stdio: 'inherit' }).status !== 0)
  process.exit(1)

// It reads the source as it loads, from the root.
const { bundle, compileWrappers } = await import('./bundle.mjs')
await Promise.all([...PACKAGES.map(bundle), ...FOLDERS.map(compileWrappers)])
for (const folder of FOLDERS) copyFileSync('LICENSE', `${folder}/LICENSE`)
for (const name of PACKAGES) gather(name)
