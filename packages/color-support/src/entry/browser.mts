import colorSupport from './browser.js'

export default colorSupport
export const { capabilities, level, hasBasic, has256, has16m } = colorSupport
