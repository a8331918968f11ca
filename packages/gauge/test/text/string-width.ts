import { REPO, scratchFolder } from '@gaugekit/testing'
import { buildSync } from 'esbuild'

// The library as it is published, with none of the build's stand-ins. Jest can only load it as CommonJS.
const outfile = `${scratchFolder()}/string-width.js`
buildSync({ entryPoints: ['string-width'], absWorkingDir: REPO, bundle: true, platform: 'node', outfile })

export const stringWidth = require(outfile).default
