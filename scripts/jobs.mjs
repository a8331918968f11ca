// Says which chunk each source file goes into. A chunk is named for its job, so that a stack trace tells where it is.
import { readFileSync } from 'node:fs'
import { dirname, resolve } from 'node:path'

const LOGGER = 'log/src/entry/index'
const REPORTER = 'log/src/entry/reporter'
const GAUGE = 'gauge/src/entry/index'
const TRACKERS = 'log/src/entry/trackers'
const TASKS = 'log/src/reporter/task-tree'
const EXEC = 'log/src/exec/task-commands'
const PROMPT = 'log/src/reporter/handles/prompt'

/**
 * A job has the files that every one of its starting points imports, at any depth, unless an earlier job has them.
 * So a chunk needs only earlier chunks. Rollup places the files that are left, which load on first use.
 */
const JOBS = {
  // The browser's entry must not bring in the detection, which reads `process`.
  'color-levels': ['color-support/src/entry/index', 'color-support/src/entry/browser'],
  colors: ['color-support/src/entry/index'],
  common: [LOGGER, REPORTER],
  logger: [LOGGER],
  reporter: [REPORTER],
  screen: [GAUGE, TASKS],
  process: ['gauge/src/internal/process'],
  gauge: [GAUGE],
  v1: ['gauge/src/entry/v1'],
  work: [TRACKERS, TASKS],
  tasks: [TASKS],
  turns: [EXEC, PROMPT],
  exec: [EXEC],
}

/** The source file behind an import. Undefined for a library or one of Node's modules. */
export function sourceOf(specifier, importer) {
  if (specifier.startsWith('.')) return resolve(dirname(importer), `${specifier}.ts`)
  const [, name, path = 'entry/index'] = /^@gaugekit\/([\w-]+)(?:\/(.*))?/.exec(specifier) ?? []
  return name && resolve(`packages/${name}/src/${path}.ts`)
}

function importedFrom(start) {
  const files = new Set([resolve(`packages/${start}.ts`)])
  for (const file of files) {
    const imports = readFileSync(file, 'utf8').matchAll(/^(?:import|export) (?!type )[^'=]*from '(.*)'/gm)
    for (const [, specifier] of imports) files.add(sourceOf(specifier, file) ?? file)
  }
  return files
}

/** Returns a map from each source file to its job. */
export function findJobs() {
  const jobs = new Map()
  for (const [job, starts] of Object.entries(JOBS)) {
    const [first, ...others] = starts.map(importedFrom)
    for (const file of first)
      if (!jobs.has(file) && others.every((other) => other.has(file))) jobs.set(file, job)
  }
  return jobs
}
