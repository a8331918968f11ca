// Making other people's text safe to print, and cutting it to size.

export { type CiName, detectCi, escapeCiCommands, escapeCommands } from '../text/ci-services'
export { fit, type Span } from '../text/fit'
export { hasControls, safeLabel, safeLines } from '../text/safe'
export { shorten } from '../text/shorten'
export { closeStyles, isVisible, RESET, STYLE_PATTERN, stripStyles } from '../text/styles'
export { toText } from '../text/to-text'
export { wrap } from '../text/wrap'
