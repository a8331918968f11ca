import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join, posix, resolve } from 'node:path'
import { build } from 'esbuild'
import { MODULES } from './modules.mjs'
import { SHORT_NAMES, toArrows } from './shrink.mjs'
import { STAND_INS } from './stand-ins.mjs'

const { version } = JSON.parse(readFileSync('package.json', 'utf8'))
const NODE = { platform: 'node', target: 'node20', logLevel: 'warning' }

/**
 * Copies of signal-exit count each other's listeners, and run each other's handlers, through two globals.
 * Ours must do neither, or it would decide in the program's place whether a signal ends the process.
 */
const PRIVATE_SIGNAL_EXIT = {
  define: { 'Symbol.for': 'Symbol' },
  mangleProps: /^__signal_exit_emitter__$/,
}

const bySource = new Map(MODULES.map((module) => [module.source, module]))
const inSameFile = (one, other) => one.package === other.package && one.target === other.target
const fileMatesOf = (module) => MODULES.filter((each) => inSameFile(each, module))
const isPart = ({ target }) => target?.startsWith('parts/')
const isLibrary = (part) => fileMatesOf(part).some(({ source }) => /[\\/]src[\\/]vendor[\\/]/.test(source))

/** Writes a package's entry points and parts. Libraries are built in, so that an install brings nothing with it. */
export async function bundle(name) {
  const files = new Map(
    MODULES.filter((each) => each.package === name && each.target).map((each) => [each.target, each]),
  )
  const inputs = await Promise.all([...files.values()].map(bundleFile))
  writeLicences(`packages/${name}`, inputs.flat())
}

async function bundleFile(own) {
  const outfile = `packages/${own.package}/dist/${own.target}`
  const plugin = (bundler) => {
    bundler.onResolve({ filter: /./ }, (request) => resolveImport(own, request))
    bundler.onLoad({ filter: /./, namespace: 'part' }, ({ pluginData }) => ({
      contents: importsFrom(pluginData, own),
    }))
    bundler.onLoad({ filter: /./, namespace: 'stand-in' }, ({ path, pluginData }) => ({
      contents: STAND_INS.get(path),
      resolveDir: pluginData,
    }))
  }
  const { outputFiles, metafile } = await build({
    ...NODE,
    ...(isPart(own)
      ? { stdin: { contents: exportsOf(own), resolveDir: resolve('.') } }
      : { entryPoints: [`packages/${own.package}/src/${own.target.slice(0, -3)}.ts`] }),
    define: { VERSION: JSON.stringify(version) },
    ...(own.target === 'parts/signal-exit.js' && PRIVATE_SIGNAL_EXIT),
    ...(!isLibrary(own) && SHORT_NAMES),
    outfile,
    bundle: true,
    minifySyntax: true,
    tsconfigRaw: { compilerOptions: { strict: true } },
    plugins: [{ name: 'parts', setup: plugin }],
    metafile: true,
    write: false,
  })
  mkdirSync(dirname(outfile), { recursive: true })
  writeFileSync(outfile, toArrows(restoreClassNames(outputFiles[0].text)))
  return Object.keys(metafile.inputs)
}

/** What other files import from a part. They ask by place in this list, since a minifier cannot shorten a key. */
function sharedBy(part) {
  const imported = new Set(
    MODULES.filter((each) => !inSameFile(each, part)).flatMap(({ imports }) => imports),
  )
  return fileMatesOf(part).flatMap(({ exports }) => exports.filter((name) => imported.has(name)))
}

/** A part's entry. It also gives, by name, all of a module that is loaded at first use. */
function exportsOf(own) {
  const required = new Set(MODULES.flatMap(({ requires }) => requires))
  const modules = fileMatesOf(own)
  const imports = modules.map(({ source, exports }) => `import { ${exports} } from ${JSON.stringify(source)}`)
  const named = modules.flatMap(({ source, exports }) => (required.has(source) ? exports : []))
  return `'use strict'\n${imports.join('\n')}\nmodule.exports = { ...[${sharedBy(own)}], ${named} }`
}

/** Stands in for all the modules of another part, with one `require`. The names that are not used are dropped. */
function importsFrom(other, own) {
  const imported = new Set(fileMatesOf(own).flatMap(({ imports }) => imports))
  const used = sharedBy(other).flatMap((name, place) => (imported.has(name) ? `${place}: ${name}` : []))
  const names = [...new Set(fileMatesOf(other).flatMap(({ exports }) => exports))]
  const unused = names.flatMap((name) => (imported.has(name) ? [] : `export let ${name}`))
  return [`export const { ${used} } = require('${specifierOf(other, own)}')`, ...unused].join('\n')
}

function specifierOf({ package: name, target }, own) {
  return name === own.package ? `../${target}` : `@gaugekit/${name}/${target.slice(0, -3)}`
}

function resolveImport(own, { path, kind, importer, resolveDir, namespace }) {
  if (STAND_INS.has(path) && namespace === 'file')
    return { path, namespace: 'stand-in', pluginData: resolveDir }
  const seam = /^@gaugekit\/gauge\/(internal\/.*)/.exec(path)?.[1]
  if (namespace === 'part' || (!seam && /^(node:|@gaugekit\/|@xterm\/)/.test(path))) return { external: true }
  if (!seam && !path.startsWith('.')) return undefined
  const module = bySource.get(
    seam ? resolve('packages/gauge/src', `${seam}.ts`) : resolve(resolveDir, `${path}.ts`),
  )
  if (!module || !bySource.has(importer)) return undefined
  // Importing has no effects here, so a module that nothing is used from can be left out.
  if (!isPart(module) || inSameFile(module, own)) return { path: module.source, sideEffects: false }
  if (kind === 'require-call') return { path: specifierOf(module, own), external: true }
  return {
    path: `${module.package}/${module.target}`,
    namespace: 'part',
    pluginData: module,
    sideEffects: false,
  }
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

/** The `import` side of each entry point, which only passes on what `require` gives. */
export async function compileWrappers(folder) {
  const paths = { entryPoints: [`${folder}/src/entry/*.mts`], outdir: `${folder}/dist/entry` }
  await build({ ...NODE, ...paths, format: 'esm', outExtension: { '.js': '.mjs' } })
}
