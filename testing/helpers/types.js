const { mkdirSync, symlinkSync, writeFileSync } = require('node:fs')
const { REPO, runPiped, scratchFolder } = require('./processes')

/** A project in which this checkout is installed. */
function consumerProject() {
  const project = scratchFolder()
  mkdirSync(`${project}/node_modules`)
  symlinkSync(REPO, `${project}/node_modules/gaugekit`)
  symlinkSync(`${REPO}/packages`, `${project}/node_modules/@gaugekit`)
  symlinkSync(`${REPO}/node_modules/@types`, `${project}/node_modules/@types`)
  return project
}

/** What a strict tsc has to say of the project's files. Checking our .d.ts files too takes seconds, so one test does. */
function typeErrorsIn(project, { skipLibCheck = true } = {}) {
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck,
    module: 'node16',
    target: 'esnext',
    lib: ['es2023', 'esnext.disposable'],
    types: ['node'],
  }
  writeFileSync(`${project}/tsconfig.json`, JSON.stringify({ compilerOptions }))
  const { stdout, stderr, status } = runPiped([require.resolve('typescript/bin/tsc'), '-p', project], {
    timeout: 150_000,
  })
  return status === 0 ? '' : `${stdout}${stderr}tsc ended with ${status}`
}

module.exports = { consumerProject, typeErrorsIn }
