import Plumbing from './plumbing.js'

export default Plumbing
export { Plumbing }
