// Builds a library into the file in src/vendor that names it. The build and Jest both use this.
const { readdirSync, readFileSync } = require('node:fs')
const { basename, join } = require('node:path')
const { buildSync } = require('esbuild')

const isVendorFile = (path) => /[\\/]src[\\/]vendor[\\/]/.test(path)
const standIn = (name) => join(__dirname, 'stand-ins', `${name}.mjs`)

/** Returns the code, and the licence of each library in it. */
function inlineLibraries(path, format) {
  const { outputFiles, metafile } = buildSync({
    entryPoints: [path],
    bundle: true,
    format,
    target: 'node20',
    // This picks the chalk that detects nothing, since color-support has decided by then.
    platform: 'neutral',
    mainFields: ['main'],
    alias: { os: standIn('os'), 'node:os': standIn('os'), 'node:process': standIn('process') },
    // Copies of signal-exit count each other's listeners, and run each other's handlers, through two globals.
    // Ours must do neither, or it would decide in the program's place whether a signal ends the process.
    ...(basename(path) === 'signal-exit.ts' && {
      define: { 'Symbol.for': 'Symbol' },
      mangleProps: /^__signal_exit_emitter__$/,
    }),
    metafile: true,
    write: false,
  })
  const folders = Object.keys(metafile.inputs).flatMap((input) => input.match(/^.*node_modules\/[^/]+/) ?? [])
  return { code: outputFiles[0].text, licences: folders.map(licenceOf) }
}

function licenceOf(folder) {
  const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name))
  return `${basename(folder)}\n\n${readFileSync(join(folder, file), 'utf8')}`
}

module.exports = { inlineLibraries, isVendorFile }
