// Making other people's text safe to print, and cutting it to size.
export { fit, type Span } from '../text/fit'
export { safeLabel, safeLines } from '../text/safe'
export { shorten } from '../text/shorten'
export { RESET, stripStyles } from '../text/styles'
export { toText } from '../text/to-text'
