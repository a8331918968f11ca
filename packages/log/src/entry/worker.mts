import worker from './worker.js'

export default worker
export const { attach } = worker
export type Handle = worker.Handle
