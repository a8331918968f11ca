// Writes the pictures in docs/pictures.
import { writeFileSync } from 'node:fs'
import { drawDemo } from './demo.mjs'
import { drawStills } from './stills.mjs'

const pictures = { ...(await drawStills()), demo: await drawDemo() }
for (const [name, svg] of Object.entries(pictures))
  writeFileSync(new URL(`../../docs/pictures/${name}.svg`, import.meta.url), svg)
