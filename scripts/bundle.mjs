import { copyFileSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join, posix, relative, resolve } from 'node:path'
import { build } from 'esbuild'
import { LOADS_GAUGE_PACKAGE, PARTS } from './parts.mjs'

const NODE = { platform: 'node', target: 'node20', logLevel: 'warning' }

/** Every other library is built in, so that an install brings nothing with it and start-up resolves no name. */
const NOT_INLINED = /^(node:|@gaugekit\/|@xterm\/)/

/** Writes a package's entry points, and the parts that they can load. */
export async function bundle(name) {
  const folder = `packages/${name}`
  const owners = new Map(
    Object.entries(PARTS[name]).flatMap(([part, modules]) =>
      modules.flatMap(filesOf).map((file) => [file, part]),
    ),
  )
  const files = readdirSync(`${folder}/src`, { recursive: true })
    .filter((file) => /^(bin|(entry|internal)\W[\w-]+)\.ts$/.test(file))
    .map((file) => ({ source: resolve(folder, 'src', file), target: file.replace(/ts$/, 'js') }))
  const inputs = []
  // The list grows while it is walked, as files turn out to need parts.
  for (const file of files) {
    const usePart = (part) => {
      const target = `parts/${part}.js`
      if (!files.some((each) => each.target === target)) files.push({ part, target })
      return `../${target}`
    }
    inputs.push(...(await bundleFile(`${folder}/dist/${file.target}`, file, owners, usePart)))
  }
  writeLicences(folder, inputs)
}

function filesOf(module) {
  if (!module.endsWith('*')) return [resolve('packages', `${module}.ts`)]
  const folder = resolve('packages', dirname(module))
  return readdirSync(folder).map((file) => join(folder, file))
}

async function bundleFile(outfile, { source, part }, owners, usePart) {
  const members = [...owners.keys()].filter((file) => owners.get(file) === part)
  const contents = members
    .map((file) => `export * from ${JSON.stringify(`./${relative('.', file).slice(0, -3)}`)}`)
    .join('\n')
  const resolveImport = ({ path, kind, importer, resolveDir }) => {
    if (path === '#supports-color') return { path: resolve('scripts/no-color-detection.mjs') }
    if (kind === 'entry-point' || /\b(vendor|node_modules)[\\/]/.test(relative('.', importer)))
      return undefined
    const seam = !LOADS_GAUGE_PACKAGE.has(part) && path.match(/^@gaugekit\/gauge\/(internal\/.*)/)?.[1]
    if (path === '@gaugekit/color-support')
      return { path: resolve('packages/color-support/src/entry/index.ts') }
    if (!seam && !path.startsWith('.')) return NOT_INLINED.test(path) ? { external: true } : undefined
    const file = `${seam ? resolve('packages/gauge/src', seam) : resolve(resolveDir, path)}.ts`
    const owner = owners.get(file) ?? owners.get(source)
    if (owner && owner !== part) return { path: usePart(owner), external: true }
    // Importing has no effects here, so a module that nothing is used from can be left out.
    return { path: file, sideEffects: false }
  }
  const { outputFiles, metafile } = await build({
    ...NODE,
    ...(part ? { stdin: { contents, resolveDir: resolve('.') } } : { entryPoints: [source] }),
    outfile,
    bundle: true,
    tsconfigRaw: { compilerOptions: { strict: true } },
    plugins: [{ name: 'parts', setup: (bundler) => bundler.onResolve({ filter: /./ }, resolveImport) }],
    metafile: true,
    write: false,
  })
  const [{ text }] = outputFiles
  mkdirSync(dirname(outfile), { recursive: true })
  writeFileSync(outfile, restoreClassNames(part === 'signal-exit' ? isolate(text) : text))
  return Object.keys(metafile.inputs)
}

/**
 * Copies of signal-exit count each other's listeners, and run each other's handlers, through two globals.
 * Ours must do neither, or it would decide in the program's place whether a signal ends the process.
 */
function isolate(code) {
  const shared = { 'var global = globalThis;': 'var global = {};', __signal_exit_emitter__: '__unshared__' }
  return Object.entries(shared).reduce((text, [from, to]) => {
    if (!text.includes(from)) throw new Error(`signal-exit no longer has "${from}"`)
    return text.replaceAll(from, to)
  }, code)
}

/** esbuild names a class that mentions itself `_Name`, which users would see in `inspect` and in stacks. */
function restoreClassNames(code) {
  const names = [...code.matchAll(/\b(\w+) = class _\1\b/g)].map(([, name]) => name)
  return names.reduce((text, name) => text.replace(new RegExp(`\\b_${name}\\b`, 'g'), name), code)
}

function writeLicences(folder, inputs) {
  const libraries = new Set(inputs.flatMap((input) => input.match(/^.*node_modules\/[^/]+/) ?? []))
  const notices = [...libraries].map((library) => {
    const licence = readdirSync(library).find((file) => /^licen[cs]e/i.test(file))
    return `${posix.basename(library)}\n\n${readFileSync(join(library, licence), 'utf8')}`
  })
  writeFileSync(`${folder}/dist/LICENSES.txt`, notices.join('\n\n'))
}

/**
 * The `import` side of each entry point, which only passes on what `require` gives.
 *
 * Node scans a CommonJS file that is imported for its exports, which takes longer than loading it. So the logger's
 * wrapper imports a stub, and the reporter has a second wrapper that requires it. Bundlers cannot follow that one,
 * and get the first through the `module` condition.
 */
export async function compileWrappers(folder) {
  const entry = `${folder}/dist/entry`
  const paths = { entryPoints: [`${folder}/src/entry/*.mts`], outdir: entry }
  await build({ ...NODE, ...paths, format: 'esm', outExtension: { '.js': '.mjs' } })
  if (folder !== 'packages/log') return

  const rewrite = (name, target, importLine) => {
    const text = readFileSync(`${entry}/${name}.mjs`, 'utf8')
    const original = `import loaded from "./${name}.js";`
    if (!text.includes(original)) throw new Error(`${name}.mts no longer starts with ${original}`)
    writeFileSync(`${entry}/${target}.mjs`, text.replace(original, importLine))
  }
  writeFileSync(`${entry}/index.stub.js`, 'const log = require("./index.js");\nmodule.exports = log;\n')
  rewrite('index', 'index', 'import loaded from "./index.stub.js";')
  const required = 'const loaded = createRequire(import.meta.url)("./reporter.js");'
  rewrite('reporter', 'reporter.node', `import { createRequire } from "node:module";\n${required}`)
  copyFileSync(`${entry}/reporter.d.mts`, `${entry}/reporter.node.d.mts`)
}
