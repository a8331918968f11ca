// Cutting and wrapping text to a width. A program that only prints lines does not load this.
export { fit, type Span } from '../text/fit'
export { shorten } from '../text/shorten'
export { wrap } from '../text/wrap'
