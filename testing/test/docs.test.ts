import { existsSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { transformSync } from 'esbuild'
import { consumerProject, REPO, runOnPty, runPiped, typeErrorsIn } from '../helpers'

const PACKAGES = readdirSync(`${REPO}/packages`)
const PAGES = [
  'README.md',
  ...PACKAGES.map((name) => `packages/${name}/README.md`),
  ...readdirSync(`${REPO}/docs`).flatMap((file) => (file.endsWith('.md') ? `docs/${file}` : [])),
]
const read = (page) => readFileSync(join(REPO, page), 'utf8')
const examples = PAGES.flatMap((page) =>
  [...read(page).matchAll(/^```ts\n(.*?)^```(?:[^#]*?^```text\n(.*?)^```)?/gms)].map(
    ([, code, screen], index) => ({
      name: `${page.replace(/\W/g, '-')}-${index + 1}`,
      code,
      screen,
    }),
  ),
)

let project
beforeAll(() => {
  project = consumerProject()
  symlinkSync(`${REPO}/bench/node_modules/pino`, `${project}/node_modules/pino`)
})

test('the examples type-check', () => {
  for (const { name, code } of examples) writeFileSync(`${project}/${name}.mts`, code)
  expect(typeErrorsIn(project)).toBe('')
})

function save({ name, code }) {
  writeFileSync(`${project}/${name}.mjs`, transformSync(code, { loader: 'ts', target: 'node20' }).code)
  return `${name}.mjs`
}

test.each(examples.filter(({ screen }) => !screen))('$name runs', (example) => {
  expect(runPiped(save(example), { cwd: project })).toMatchObject({ status: 0 })
})

test.each(examples.filter(({ screen }) => screen))(
  '$name leaves the screen that the page shows',
  async (example) => {
    const run = runOnPty(save(example), { cwd: project, columns: 60 })
    for (const [, question, answer] of example.screen.matchAll(/^(\w+) \[\w+\]: (.*)/gm))
      await run.untilShown(question).then(() => run.type(`${answer}\r`))
    expect(await run.exited).toMatchObject({ code: 0 })
    // A quick task has a time only on a slow machine.
    const steady = (lines) => lines.map((line) => line.replace(/ +[\d.]+m?s$/, ''))
    expect(steady(await run.lines())).toEqual(steady(example.screen.trimEnd().split('\n')))
  },
)

test.each([
  ['blog\nISC\n', 'blog, ISC'],
  ['\r\nISC', 'app, ISC'],
  ['', 'app, MIT'],
])("the prompt's recipe reads %j from a pipe", (input, summary) => {
  const recipe = examples.find(({ code }) => code.includes('pipedLines'))
  expect(runPiped(save(recipe), { cwd: project, input }).stderr).toContain(`✔ Create  ${summary} `)
})

test('links lead to a file, and to a heading in it', () => {
  const headingsOf = (page) =>
    [...read(page).matchAll(/^#+ (.*)/gm)].map(([, text]) =>
      text.toLowerCase().replace(/[,']/g, '').replace(/ /g, '-'),
    )
  const broken = PAGES.flatMap((page) =>
    [...read(page).matchAll(/\]\(([^)#]*)#?([^)]*)\)/g)].flatMap(([link, path, heading]) => {
      const target = path ? join(dirname(page), path) : page
      return existsSync(join(REPO, target)) && (!heading || headingsOf(target).includes(heading))
        ? []
        : `${page}: ${link}`
    }),
  )
  expect(broken).toEqual([])
})

test("the packages, and the tarballs that the pages name, have the root's version", () => {
  const versions = [
    ...PACKAGES.map((name) => JSON.parse(read(`packages/${name}/package.json`)).version),
    ...PAGES.flatMap((page) => read(page).match(/\d[\d.]*(?=\.tgz)/g) ?? []),
  ]
  expect(new Set(versions)).toEqual(new Set([JSON.parse(read('package.json')).version]))
})

test.each(['listr2', 'tasuku', 'ora', 'cli-progress', 'progress', 'consola', 'debug'])(
  'the names that stand for %s are in the installed package',
  (name) => {
    const folder = `${REPO}/bench/node_modules/${name}`
    const text = readdirSync(folder, { recursive: true })
      .filter((file) => /(README\.md|\.d\.m?ts)$/i.test(file) && !file.includes('node_modules'))
      .map((file) => readFileSync(`${folder}/${file}`, 'utf8'))
    const known = new Set(text.join(' ').match(/\w+/g))
    const section = read('docs/coming-from.md').split(`## ${name}\n`)[1].split('## ')[0]
    const words = section
      .match(/^\| `[^|]*/gm)
      .flatMap((cell) => cell.replace(/\([^)]*\)/g, '').match(/\w+/g))
    expect(words.length).toBeGreaterThan(8)
    expect(words.filter((word) => !known.has(word))).toEqual([])
  },
)

test("the manual's pictures show today's look, or else `npm run record` has to draw them again", () => {
  const draw = `import { drawStills } from '${REPO}/scripts/pictures/stills.mjs'
    console.log(JSON.stringify(await drawStills()))`
  const pictures = JSON.parse(runPiped(['--input-type=module', '-e', draw]).stdout)
  const outdated = Object.keys(pictures).filter(
    (name) => pictures[name] !== read(`docs/pictures/${name}.svg`),
  )
  expect(Object.keys(pictures)).toContain('rows')
  expect(outdated).toEqual([])
})
