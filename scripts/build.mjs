// Compiles the packages, inlines their vendored libraries, and gathers the three into the root package.
import { execFileSync } from 'node:child_process'
import { copyFileSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join, posix, sep } from 'node:path'
import { fileURLToPath } from 'node:url'
import { buildSync } from 'esbuild'

const PACKAGES = ['color-support', 'gauge', 'log']
const VENDOR = 'packages/gauge/dist/vendor'

process.chdir(fileURLToPath(new URL('..', import.meta.url)))

function compile() {
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc')
  execFileSync(process.execPath, [tsc, '--build', 'packages/log'], { stdio: 'inherit' })
  for (const name of PACKAGES) copyFileSync('LICENSE', `packages/${name}/LICENSE`)
}

/** string-width and chalk are ESM only, which a consumer's Jest cannot load, and signal-exit has to be private. */
function inlineVendors() {
  const { metafile } = buildSync({
    entryPoints: ['packages/gauge/src/vendor/*.ts'],
    outdir: VENDOR,
    bundle: true,
    platform: 'node',
    target: 'node20',
    metafile: true,
  })
  const folders = Object.keys(metafile.inputs).flatMap((input) => input.match(/^.*node_modules\/[^/]+/) ?? [])
  const notices = [...new Set(folders)].map((folder) => {
    const licence = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file))
    return `${posix.basename(folder)}\n\n${readFileSync(join(folder, licence), 'utf8')}`
  })
  writeFileSync(`${VENDOR}/LICENSES.txt`, notices.join('\n\n'))
  for (const file of readdirSync(VENDOR)) if (file.endsWith('.d.ts')) rmSync(join(VENDOR, file))
}

/** The root is installed alone, so its copies of the packages name each other by path. */
function gather() {
  for (const name of PACKAGES) {
    for (const file of readdirSync(`packages/${name}/dist`, { recursive: true })) {
      if (!/\.(m?[jt]s|txt)$/.test(file)) continue
      const target = `dist/${name}/${file.replaceAll(sep, '/')}`
      const text = readFileSync(`packages/${name}/dist/${file}`, 'utf8').replace(
        /(?<=['"])@gaugekit\/([\w/-]+)(?=['"])/g,
        (_, path) =>
          posix.relative(dirname(target), `dist/${path.includes('/') ? path : `${path}/entry/index`}.js`),
      )
      mkdirSync(dirname(target), { recursive: true })
      writeFileSync(target, text)
    }
  }
}

if (process.argv.includes('--clean')) {
  for (const folder of ['.', ...PACKAGES.map((name) => `packages/${name}`)]) {
    rmSync(`${folder}/dist`, { recursive: true, force: true })
  }
}
compile()
inlineVendors()
gather()
