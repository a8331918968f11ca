// Prints, as JSON, every public name of the build in a checkout: node list-names.mjs <checkout>
// Run on a release, it gives names.json.
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { pathToFileURL } from 'node:url'
import ts from 'typescript'
import helpers from '../helpers/index.js'

const root = process.argv[2]
const require = createRequire(`${root}/package.json`)
const ENTRY_POINTS = {
  'color-support': ['index', 'browser'],
  gauge: ['index', 'plumbing', 'themes', 'theme-set', 'base-theme', 'v1', 'testing'],
  log: ['index', 'reporter', 'trackers', 'worker'],
}
const names = {}

function exportedTypes(file) {
  const program = ts.createProgram([file], { module: ts.ModuleKind.Node16, noLib: true, types: [] })
  const checker = program.getTypeChecker()
  const module = checker.getSymbolAtLocation(program.getSourceFile(file))
  return checker.getExportsOfModule(module).map(({ name }) => name)
}

for (const [name, entries] of Object.entries(ENTRY_POINTS)) {
  for (const entry of entries) {
    const path = `${root}/packages/${name}/dist/entry/${entry}`
    names[`require ${name}/${entry}`] = helpers.publicNames(require(`${path}.js`))
    names[`import ${name}/${entry}`] = Object.keys(await import(pathToFileURL(`${path}.mjs`)))
    names[`types of ${name}/${entry}`] = exportedTypes(`${path}.d.mts`).sort()
  }
}
for (const folder of ['.', ...Object.keys(ENTRY_POINTS).map((name) => `packages/${name}`)]) {
  const { exports, bin = {} } = JSON.parse(readFileSync(`${root}/${folder}/package.json`, 'utf8'))
  names[`subpaths and bins of ${folder}`] = [...Object.keys(exports), ...Object.keys(bin)]
}

const Gauge = require('gaugekit/gauge')
const log = require('gaugekit')
const trackers = require('gaugekit/trackers')
const reporter = require('gaugekit/reporter').createReporter({ stream: null, level: 'silent' })
const task = reporter.start('task')
const terminal = require('gaugekit/testing').createTerminal()
const instances = {
  'a colour result': require('gaugekit/color-support')({ alwaysReturn: true }),
  capabilities: require('gaugekit/color-support').capabilities(),
  'a Gauge': new Gauge(),
  'a v1 Gauge': new (require('gaugekit/gauge/v1'))(),
  'a Plumbing': new (require('gaugekit/gauge/plumbing'))({}, []),
  'a ThemeSet': require('gaugekit/gauge/theme-set')(),
  'a theme': require('gaugekit/gauge/themes').getTheme('ASCII'),
  'a Tracker': new trackers.Tracker(),
  'a TrackerGroup': new trackers.TrackerGroup(),
  'a TrackerStream': new trackers.TrackerStream(),
  'a logger': log.createLogger(),
  "a logger's gauge": log.gauge,
  "a logger's item": log.newItem(),
  "a logger's group": log.newGroup(),
  "a logger's stream": log.newStream(),
  'a scope': log.scope('prefix'),
  'a record': log.silly('prefix') ?? log.record[0],
  'an attached item': require('gaugekit/worker').attach(log.newItem().share()),
  'a reporter': reporter,
  'a child reporter': reporter.child({}),
  'a task': task,
  'the error of a command': await task.exec('no-such-program').catch((error) => ({ ...error })),
  'a test terminal': terminal,
  "a test terminal's options": terminal.options,
}
for (const [name, instance] of Object.entries(instances)) names[name] = helpers.publicNames(instance)

console.log(
  JSON.stringify(Object.fromEntries(Object.entries(names).map(([of, list]) => [of, list.join(' ')]))),
)
