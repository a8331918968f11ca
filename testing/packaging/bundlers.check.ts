import { readFileSync } from 'node:fs'
import { runOnPty, scratchFolder } from '../helpers'
import { install, run, WHOLE, writeFiles } from './support'

const TRACE = `require('@vercel/nft').nodeFileTrace(['tool.mjs']).then(({ fileList }) => {
  for (const file of fileList) fs.cpSync(file, path.join(process.env.OUT, file))
})`

/** Each writes tool.mjs or tool.cjs, and whatever else it needs, to $OUT. */
const BUNDLERS = {
  'esbuild, CommonJS': 'esbuild tool.mjs --bundle --platform=node --outfile=$OUT/tool.cjs $MINIFY',
  'esbuild, ES module':
    'esbuild tool.mjs --bundle --platform=node --format=esm --outfile=$OUT/tool.mjs $MINIFY',
  'esbuild with conditions':
    'esbuild tool.mjs --bundle --platform=node --conditions=production --outfile=$OUT/tool.cjs $MINIFY',
  tsup: 'tsup tool.mjs --format esm --out-dir $OUT $MINIFY',
  ncc: 'ncc build tool.mjs --out $OUT $MINIFY && mv $OUT/index.mjs $OUT/tool.mjs',
  bun: 'bun build tool.mjs --target=node --outfile=$OUT/tool.mjs $MINIFY',
  nft: 'node -e "$TRACE"',
}

let folder
beforeAll(() => {
  const tools = [
    'esbuild@0.28.2',
    'tsup@8.5.0',
    'typescript@5',
    '@vercel/ncc@0.45.0',
    '@vercel/nft@1.11.23',
    'bun@1.5.0',
  ]
  // tsup leaves out what a project lists as its dependencies, so the tarball is for development, as in a bundled tool.
  folder = install([WHOLE, ...tools], {}, '--save-dev')
  const program = readFileSync(`${__dirname}/consumer/bundled.mjs`, 'utf8')
  writeFiles(folder, {
    'tool.mjs': program.replace('@gaugekit/log/', 'gaugekit/').replace('@gaugekit/log', 'gaugekit'),
  })
})

const cases = Object.keys(BUNDLERS).flatMap((name) =>
  name === 'nft'
    ? [[name, '']]
    : [
        [name, ''],
        [name, '--minify'],
      ],
)

test.each(cases)('a program runs from the output of %s %s', async (name, MINIFY) => {
  const OUT = scratchFolder()
  const PATH = `${folder}/node_modules/.bin:${process.env.PATH}`
  const variables = Object.entries({ OUT, MINIFY, TRACE, PATH }).map((pair) => pair.join('='))
  expect(run(folder, 'env', ...variables, 'sh', '-ec', BUNDLERS[name])).not.toMatch(/warn/i)
  const tool = runOnPty(BUNDLERS[name].includes('tool.cjs') ? 'tool.cjs' : 'tool.mjs', { cwd: OUT })
  expect(await tool.exited).toMatchObject({ code: 0 })
  expect(await tool.lines()).toEqual([
    expect.stringMatching(/^✔ 日本語 🫠 {2}said \*\*\* /),
    'info logger works too',
  ])
  // More than one frame shows that the second thread ran.
  expect(new Set(tool.output().match(/[⠀-⣿]/g)).size).toBeGreaterThan(1)
})
