// Making other people's text safe to print.

export { type CiName, detectCi, escapeCiCommands, escapeCommands } from '../text/ci-services'
export { hasControls, safeLabel, safeLines } from '../text/safe'
export { closeStyles, isVisible, RESET, STYLE_PATTERN, stripStyles } from '../text/styles'
export { toText } from '../text/to-text'
