// Making other people's text safe to print, and cutting it to size.
export { fit, pad } from '../text/fit'
export { safeLabel, safeLines } from '../text/safe'
export { RESET } from '../text/styles'
export { toText } from '../text/to-text'
