// has-unicode and ansi-escapes only ask which system this is. In an ES module bundle they could not require Node's
// own module for that.
export const type = () => (process.platform === 'win32' ? 'Windows_NT' : process.platform)
// Only `clearTerminal` depends on it, and we do not use that.
export const release = () => ''
export default { type, release }
