// The root's package.json has the version. `npm version` runs this, to write it wherever else it stands.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'

const { version } = JSON.parse(readFileSync('package.json', 'utf8'))
const replace = (path, pattern) => writeFileSync(path, readFileSync(path, 'utf8').replace(pattern, version))

for (const name of readdirSync('packages')) replace(`packages/${name}/package.json`, /(?<="version": ")[^"]+/)
for (const page of ['README.md', 'docs/installing.md'])
  replace(page, /(?<=gaugekit-(?:[a-z-]+-)?)\d[\w.-]*(?=\.tgz)/g)
