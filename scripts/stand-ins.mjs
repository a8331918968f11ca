// What the built-in libraries get in place of some of their own imports.
export const STAND_INS = new Map([
  // chalk's own detection takes longer than all the rest of it, and color-support has decided by then.
  ['#supports-color', 'export default { stdout: false, stderr: false }'],
  // has-unicode and ansi-escapes only ask where they run. An ES module bundle could not require Node's modules for that.
  ['os', "exports.type = () => (process.platform === 'win32' ? 'Windows_NT' : process.platform)"],
  ['node:process', 'export default process'],
  ['environment', 'export const isBrowser = false'],
  // string-width gets one grapheme at a time, so never an escape sequence, and we count ambiguous ones as narrow.
  ['strip-ansi', 'export default (grapheme) => grapheme'],
  [
    'get-east-asian-width',
    `import { _isFullWidth, _isWide } from 'get-east-asian-width'
    export const eastAsianWidth = (code) => (_isFullWidth(code) || _isWide(code) ? 2 : 1)`,
  ],
])
