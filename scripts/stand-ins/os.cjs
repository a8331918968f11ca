// The build gives has-unicode this in place of node:os, which takes longer to load than all of color-support.
exports.type = () => (process.platform === 'win32' ? 'Windows_NT' : process.platform)
