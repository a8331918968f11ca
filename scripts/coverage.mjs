// Lists the lines of the source that no test reaches: npm run coverage [-- Jest's arguments]
// Jest sees only its own process, so what real processes reach in the build is mapped back to the source and added.
import { spawnSync } from 'node:child_process'
import { existsSync, readFileSync, rmSync } from 'node:fs'
import { createRequire } from 'node:module'
import { relative, resolve } from 'node:path'

const require = createRequire(new URL('../testing/', import.meta.url))
const RAW = resolve('coverage/raw')
const SOURCE = /packages.[\w-]+.src.(?!vendor)/

function run(args, env) {
  return spawnSync(process.execPath, args, { stdio: 'inherit', env: { ...process.env, ...env } }).status
}

/** By file: whether each line was reached. V8's reports have one statement for each line. */
function reachedLinesIn(reports) {
  const files = new Map()
  for (const report of reports.filter(existsSync)) {
    for (const { path, s: counts } of Object.values(JSON.parse(readFileSync(report, 'utf8')))) {
      const before = files.get(path) ?? []
      const lines = Object.values(counts).map((count, index) => count > 0 || before[index] === true)
      if (SOURCE.test(path)) files.set(path, lines)
    }
  }
  return files
}

function rangesOfMissed(lines) {
  const marks = lines.map((isReached) => (isReached ? ' ' : 'x')).join('')
  return Array.from(marks.matchAll(/x+/g), ({ 0: { length }, index }) =>
    length === 1 ? index + 1 : `${index + 1}-${index + length}`,
  )
}

rmSync('coverage', { recursive: true, force: true })
if (run(['scripts/build.mjs', '--demo', '--source-maps']) !== 0) process.exit(1)
const flags = ['--coverage', '--coverageProvider=v8', '--coverageReporters=json']
process.exitCode = run([require.resolve('jest/bin/jest'), ...flags, ...process.argv.slice(2)], {
  COVERAGE_OF_CHILDREN: RAW,
})
const c8 = [require.resolve('c8/bin/c8.js'), 'report', '--merge-async', '--reporter=json']
if (existsSync(RAW)) run([...c8, '--temp-directory', RAW, '--include=**/dist/**', '-o', 'coverage/children'])
// The build that is left behind is the one that ships.
run(['scripts/build.mjs', '--clean', '--demo'])

const files = reachedLinesIn(['coverage/coverage-final.json', 'coverage/children/coverage-final.json'])
for (const [path, lines] of [...files].sort()) {
  if (lines.includes(false)) console.log(`${relative('.', path)}: ${rangesOfMissed(lines).join(', ')}`)
}
const all = [...files.values()].flat()
console.log(`${all.filter(Boolean).length} of ${all.length} lines are reached, in ${files.size} files`)
