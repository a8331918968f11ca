// The build gives chalk this in place of its own detection, which takes longer than all the rest of it.
// color-support has decided by then, and chalk is told the level.
export default { stdout: false, stderr: false }
