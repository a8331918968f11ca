// Every suite starts from the same terminal, wherever it runs. A test that wants CI or NO_COLOR says so.
const TERMINAL_VARIABLES =
  /^(CI|GITHUB_ACTIONS|GITLAB_CI|TF_BUILD|INSIDE_EMACS|NODE_DISABLE_COLORS|CLICOLOR|TRAVIS|TEAMCITY_VERSION|(NO|FORCE)_COLOR|CLICOLOR_FORCE|COLORTERM|TERM_.*|TMUX|WT_SESSION|ConEmuANSI|PTYXIS_VERSION|LC_.*|ACCESSIBLE|GAUGEKIT_.*)$/

for (const name of Object.keys(process.env)) if (TERMINAL_VARIABLES.test(name)) delete process.env[name]
Object.assign(process.env, { TERM: 'xterm-256color', LANG: 'C.UTF-8' })
// `npm run coverage` asks for this. Node itself would also record Jest's own processes.
if (process.env.COVERAGE_OF_CHILDREN) process.env.NODE_V8_COVERAGE = process.env.COVERAGE_OF_CHILDREN
