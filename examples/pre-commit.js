// Lints exactly what is staged. Unstaged changes are put aside meanwhile, and come back after a failure or Ctrl-C.
// node pre-commit.js [a linter's command...], in the top folder of a repository. Each gets the staged files.
import reporter from '@gaugekit/log/reporter'

const linters = process.argv.length > 2 ? process.argv.slice(2) : ['git diff --cached --check --']
const git = (task, ...args) => task.exec('git', args, { capture: true })

let files
let backup

async function findStaged(_, task) {
  const names = await git(task, 'diff', '--cached', '--name-only', '--diff-filter=d', '-z')
  files = names.split('\0').flatMap((name) => (name ? `./${name}` : []))
  task.summary = `${files.length} staged`
}

async function stash(_, task) {
  // Nothing is changed until the backup is known, so Ctrl-C may come at any moment.
  backup = await git(task, 'stash', 'create')
  if (!backup) return task.skip('no changes')
  await git(task, 'stash', 'store', '--message', 'pre-commit backup', backup)
  await git(task, 'checkout-index', '--all', '--force')
}

function lint(_, task) {
  if (files.length === 0) return task.skip('nothing is staged')
  const run = (linter, each) => each.exec(linter, files, { shell: true, preferLocal: true, keep: true })
  return task.map(linters, run, { keep: true, stopOnError: false })
}

async function restore(_, task) {
  if (!backup) return task.skip('nothing was put aside')
  await git(task, 'restore', '--source', backup, '--worktree', '--', '.')
  if ((await git(task, 'stash', 'list', '-1', '--format=%H')) === backup) await git(task, 'stash', 'drop')
}

await reporter.run('Pre-commit', (task) =>
  task.steps([
    { name: 'Find files', run: findStaged },
    { name: 'Put unstaged changes aside', run: stash },
    { name: 'Lint', run: lint },
    { name: 'Restore', when: 'always', run: restore },
  ]),
)
