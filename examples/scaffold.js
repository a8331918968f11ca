// Makes a small project. It asks for the name, unless that is given, and skips the step that was not asked for.
import { mkdir, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { createInterface } from 'node:readline/promises'
import reporter from 'gaugekit/reporter'
import { makeScratchFolder } from './support/scratch.js'

const [given] = process.argv.slice(2).filter((arg) => arg !== '--git')
const files = (name) => [
  { name: 'package.json', text: JSON.stringify({ name, type: 'module' }) },
  { name: 'index.js', text: `console.log(${JSON.stringify(`hello from ${name}`)})` },
]

function askName({ signal }) {
  const readline = createInterface(process.stdin, process.stdout)
  return readline.question('Name: ', { signal }).finally(() => readline.close())
}

async function create(task) {
  const name = given ?? ((await task.prompt(askName)) || 'app')
  const folder = join(makeScratchFolder(task), encodeURIComponent(name))
  await task.task('Make the folder', () => mkdir(folder))
  await task.map(files(name), (file) => writeFile(join(folder, file.name), file.text), {
    name: 'Write files',
  })
  await task.task('Set up git', (git) =>
    process.argv.includes('--git') ? git.exec('git', ['init', folder]) : git.skip('no --git'),
  )
  task.name = `Created ${name}`
}

await reporter.run('Create a project', create)
