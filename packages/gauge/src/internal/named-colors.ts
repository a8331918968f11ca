// Colours by their names. This is apart from `look`, because it loads chalk.
export { COLOR_NAMES, type ColorName, paintNamed } from '../layout/named-colors'
