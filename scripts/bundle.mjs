import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join, posix, relative, resolve } from 'node:path'
import { build } from 'esbuild'

const NODE = { platform: 'node', target: 'node20', logLevel: 'warning' }

/**
 * Each file in entry/, internal/ and vendor/ becomes one file with all that it imports, because loading
 * many small files would be most of the start-up time. Those files refer to each other by path.
 */
export async function bundle(folder) {
  const source = resolve(folder, 'src')
  const { outputFiles, metafile } = await build({
    ...NODE,
    entryPoints: readdirSync(source, { recursive: true })
      .filter((file) => /^(bin|(entry|internal|vendor)\W[\w-]+)\.ts$/.test(file))
      .map((file) => join(source, file)),
    outbase: source,
    outdir: `${folder}/dist`,
    bundle: true,
    plugins: [keepApart],
    metafile: true,
    write: false,
  })
  for (const { path, text } of outputFiles) writeFileSync(path, restoreClassNames(text))
  writeLicences(folder, Object.keys(metafile.inputs))
}

const keepApart = {
  name: 'keep apart',
  setup(bundler) {
    bundler.onResolve({ filter: /./ }, ({ path, kind, importer }) => {
      const isVendored = /\b(vendor|node_modules)[\\/]/.test(relative('.', importer))
      // internal/lines keeps no state that must be shared, so log takes a copy and starts from one file.
      if (kind === 'entry-point' || isVendored || path.endsWith('/internal/lines')) return undefined
      if (!path.startsWith('.')) return { external: true }
      const apart = path.match(/\/((?:internal|vendor)\/[\w-]+)$/)
      return apart ? { path: `../${apart[1]}.js`, external: true } : undefined
    })
  },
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
  if (notices.length > 0) writeFileSync(`${folder}/dist/vendor/LICENSES.txt`, notices.join('\n\n'))
}

/** The `import` side of each entry point, which only passes on what `require` gives. */
export async function compileWrappers(folder) {
  const paths = { entryPoints: [`${folder}/src/entry/*.mts`], outdir: `${folder}/dist/entry` }
  await build({ ...NODE, ...paths, format: 'esm', outExtension: { '.js': '.mjs' } })
}
