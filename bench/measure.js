const BATCH_MS = 600
const LINES = 100_000

/** Nanoseconds an operation, in a loop that never yields. `run(n)` does n of them. */
function timePerOperation(run, batch) {
  const repeatFor = (milliseconds) => {
    const start = performance.now()
    let operations = 0
    do {
      run(batch)
      operations += batch
    } while (performance.now() - start < milliseconds)
    return ((performance.now() - start) * 1e6) / operations
  }
  repeatFor(BATCH_MS / 3)
  return repeatFor(BATCH_MS)
}

function timeLines(line) {
  return timePerOperation((count) => {
    for (let index = 0; index < count; index++) line(index)
  }, 2000)
}

/** Milliseconds from now until `run` returns, or calls back. */
function timeOnce(run) {
  const start = process.hrtime.bigint()
  const elapsed = () => Number(process.hrtime.bigint() - start) / 1e6
  if (run.length > 0) return new Promise((resolve) => run(() => resolve(elapsed())))
  run()
  return elapsed()
}

/** Milliseconds until what `run` returns has settled. */
async function milliseconds(run) {
  const start = performance.now()
  await run()
  return performance.now() - start
}

/** Milliseconds from now, with the stream not yet opened, until `show` has written a frame there. */
function timeToFirstFrame(frame, show, name = 'stderr') {
  // The peers' timers do not keep a process alive.
  setTimeout(() => {}, 1000)
  return timeOnce((done) => {
    const stream = process[name]
    const { write } = stream
    stream.write = function (text, ...rest) {
      const accepted = write.call(this, text, ...rest)
      if (frame.test(text)) done()
      return accepted
    }
    show()
  })
}

/** Megabytes of the heap that are in use, after a collection. */
function heapUsed() {
  // Not as a flag of the process, where it would void Node's code cache and slow every start-up.
  require('node:v8').setFlagsFromString('--expose-gc')
  require('node:vm').runInNewContext('gc')()
  return process.memoryUsage().heapUsed / 1e6
}

/** Megabytes that the heap grows by during `run`, after the same work has warmed it up. */
async function heapGrowth(run) {
  await run()
  const before = heapUsed()
  await run()
  return heapUsed() - before
}

const fileOf = (index) => `src/module-${index % 997}/file-${index}.ts`

/** Nanoseconds a line, from the process's first. The names are made ahead, so that only the call is timed. */
async function perLine(line) {
  const files = Array.from({ length: LINES }, (_, index) => Buffer.from(fileOf(index)).toString())
  const took = await milliseconds(() => {
    for (let index = 0; index < LINES; index++) line(files[index], (index * 7919) % 1000)
  })
  return (took * 1e6) / LINES
}

/** A program, bundled and minified by esbuild. */
function bundleOf(contents, target = { platform: 'node', format: 'esm' }) {
  const options = { bundle: true, minify: true, write: false, logLevel: 'silent', ...target }
  const stdin = { contents, resolveDir: __dirname }
  return require('esbuild').buildSync({ stdin, ...options }).outputFiles[0].text
}

/** In kilobytes. */
function bundleSize(contents) {
  return Buffer.byteLength(bundleOf(contents)) / 1000
}

module.exports = {
  bundleOf,
  bundleSize,
  fileOf,
  heapGrowth,
  heapUsed,
  milliseconds,
  perLine,
  timeLines,
  timeOnce,
  timePerOperation,
  timeToFirstFrame,
}
