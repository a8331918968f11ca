// Builds each package into its own dist/, and all three as one into the root's. tsc checks the source and writes the
// types.
import { spawnSync } from 'node:child_process'
import {
  copyFileSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  utimesSync,
  writeFileSync,
} from 'node:fs'
import { createRequire } from 'node:module'
import { posix, sep } from 'node:path'
import { fileURLToPath } from 'node:url'
import { bundle, entryPointsOf, stripTypes } from './bundle.mjs'

const PACKAGES = ['color-support', 'gauge', 'log']
const FOLDERS = PACKAGES.map((name) => `packages/${name}`)

const filesIn = (folder, pattern) =>
  readdirSync(folder, { recursive: true })
    .map((file) => file.replaceAll(sep, '/'))
    .filter((file) => pattern.test(file))

function compile(projects) {
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc')
  const { status } = spawnSync(process.execPath, [tsc, '--build', ...projects], { stdio: 'inherit' })
  if (status !== 0) process.exit(1)
}

async function buildPackage(name) {
  const dir = `packages/${name}/dist`
  rmSync(`${dir}/chunks`, { recursive: true, force: true })
  await bundle({ entryPoints: entryPointsOf(name), dir, chunks: 'chunks' })
  // The `import` side of each entry point only passes on what `require` returns.
  for (const file of filesIn(`packages/${name}/src`, /\.mts$/)) {
    const { code } = stripTypes(readFileSync(`packages/${name}/src/${file}`, 'utf8'))
    writeFileSync(`${dir}/${file.replace(/ts$/, 'js')}`, code)
  }
  copyFileSync('LICENSE', `packages/${name}/LICENSE`)
}

async function buildRoot() {
  const entryPoints = PACKAGES.flatMap((name) =>
    entryPointsOf(name).flatMap(([file, source]) =>
      file.startsWith('internal/') ? [] : [[`${name}/${file}`, source]],
    ),
  )
  rmSync('dist', { recursive: true, force: true })
  await bundle({ entryPoints, dir: 'dist', chunks: 'log/chunks', joined: true })
  for (const name of PACKAGES) copyTypesAndWrappers(name)
}

/** The root is installed alone, so its types name each other by path. */
function copyTypesAndWrappers(name) {
  for (const file of filesIn(`packages/${name}/dist`, /\.(mjs|m?ts)$/)) {
    const target = `dist/${name}/${file}`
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
  for (const folder of FOLDERS) rmSync(`${folder}/dist`, { recursive: true, force: true })
}
const startedAt = new Date()
compile(FOLDERS)
await Promise.all(PACKAGES.map(buildPackage))
await buildRoot()
// An install from git lacks the demo's dependencies.
if (process.argv.includes('--demo')) {
  compile(['demo'])
  // The tests build again if any source is newer than this.
  writeFileSync('dist/.built', '')
  utimesSync('dist/.built', startedAt, startedAt)
}
