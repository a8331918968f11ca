// Builds a workspace's packages, each after its dependencies, and goes on past a failure.
// node workspace.js [the folder that holds the packages]. With no folder, it builds a sample.
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import reporter from 'gaugekit/reporter'
import { writeSampleWorkspace } from './support/sample-workspace.js'
import { makeScratchFolder } from './support/scratch.js'

// The times of the last build give the next one its time left.
reporter.configure({ remember: join(process.argv[2] ?? '.', 'node_modules/.cache/workspace/times.json') })

const packagesIn = (folder) =>
  readdirSync(folder)
    .map((name) => join(folder, name))
    .filter((cwd) => existsSync(`${cwd}/package.json`))
    .map((cwd) => ({ ...JSON.parse(readFileSync(`${cwd}/package.json`, 'utf8')), cwd }))

const needs = ({ dependencies, devDependencies }) => Object.keys({ ...dependencies, ...devDependencies })

const build = ({ scripts, cwd }, task) =>
  scripts?.build
    ? task.exec(scripts.build, { cwd, shell: true, preferLocal: true })
    : task.skip('no build script')

await reporter.run('Build', (task) => {
  const folder = process.argv[2] ?? writeSampleWorkspace(makeScratchFolder(task))
  return task.map(packagesIn(folder), build, { needs, keep: true, stopOnError: false })
})
