// Writes the JavaScript. Rollup splits it into chunks at each `require` in the source, because loading many small
// files would be most of the start-up time, and loading one large one would compile much that a run never uses.
import { readdirSync, readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { rollup } from 'rollup'
import ts from 'typescript'
import { findJobs, sourceOf } from './jobs.mjs'
import { inlineLibraries, isVendorFile } from './libraries.js'

const { version } = JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8'))
const ENTRY_POINT = /^(bin|cli\/main|entry\/.*|internal\/.*)\.ts$/

/** Names and comments stay, so that what is installed reads like the source. */
export function stripTypes(source) {
  // Rollup turns a lone default export back into `module.exports`.
  const text = source.replace(/^export = /m, 'export default ').replace('0.0.0-unbuilt', version)
  const compilerOptions = { target: 'es2023', module: 'esnext', sourceMap: true }
  const { outputText, sourceMapText } = ts.transpileModule(text, { compilerOptions })
  return { code: outputText.replace(/^\/\/# sourceMappingURL.*/m, ''), map: sourceMapText }
}

/** A package's entry points, by the name of the file that each becomes. */
export function entryPointsOf(name) {
  const files = readdirSync(`packages/${name}/src`, { recursive: true })
  return files
    .map((file) => file.replaceAll('\\', '/'))
    .filter((file) => ENTRY_POINT.test(file))
    .map((file) => [file.slice(0, -3), `packages/${name}/src/${file}`])
}

/** The test terminal and the command stay with their entry points, so that a program's bundle gets neither. */
function ownerOf(id) {
  return resolve(
    id.replace(/src.testing\b.*/, 'src/entry/testing.ts').replace(/src.cli\b.*/, 'src/cli/main.ts'),
  )
}

/** With `joined`, the packages are built as one. Otherwise they require each other by name. */
export async function bundle({ entryPoints, dir, chunks, joined }) {
  const jobs = findJobs()
  const bundledSourceOf = (specifier, importer) =>
    joined || specifier.startsWith('.') ? sourceOf(specifier, importer) : undefined
  const build = await rollup({
    input: Object.fromEntries(entryPoints),
    plugins: [sources(bundledSourceOf), chunkAtEachRequire(bundledSourceOf)],
    preserveEntrySignatures: 'strict',
    treeshake: { moduleSideEffects: false },
    onLog(level, log, handle) {
      if (level === 'warn') handle('error', log)
    },
  })
  await build.write({
    dir,
    format: 'cjs',
    chunkFileNames: ({ moduleIds, name }) =>
      `${chunks}/${jobs.get(resolve(moduleIds.at(-1) ?? '')) ?? name}.js`,
    // An entry point stays alone, because whatever was merged into it would be exported beside its default.
    manualChunks: (id) =>
      entryPoints.find(([, source]) => resolve(source) === ownerOf(id))?.[0] ?? jobs.get(resolve(id)),
    onlyExplicitManualChunks: true,
    hoistTransitiveImports: false,
    generatedCode: { preset: 'es2015', symbols: false },
    sourcemap: process.argv.includes('--source-maps'),
  })
}

/** Libraries are built in, so that an install brings nothing with it. */
function sources(sourceOf) {
  const licences = new Set()
  return {
    name: 'sources',
    resolveId: (specifier, importer) => (importer ? (sourceOf(specifier, importer) ?? false) : null),
    transform(source, id) {
      if (!isVendorFile(id)) return stripTypes(source)
      const library = inlineLibraries(id, 'esm')
      for (const licence of library.licences) licences.add(licence)
      return { code: library.code, map: { mappings: '' } }
    },
    generateBundle() {
      const source = [...licences].sort().join('\n\n')
      if (source) this.emitFile({ type: 'asset', fileName: 'LICENSES.txt', source })
    },
  }
}

/** Every path stays a literal, so that a program's bundler can follow it. */
function chunkAtEachRequire(sourceOf) {
  return {
    name: 'chunk-at-each-require',
    transform(code, importer) {
      const emit = (call, specifier) => {
        const id = sourceOf(specifier, importer)
        const chunk = id && this.emitFile({ type: 'chunk', id, preserveSignature: 'allow-extension' })
        return chunk ? `require(import.meta.ROLLUP_FILE_URL_${chunk})` : call
      }
      return { code: code.replace(/require\('([^']+)'\)/g, emit), map: null }
    },
    resolveFileUrl: ({ relativePath }) => `'${relativePath.replace(/^(?!\.)/, './')}'`,
  }
}
