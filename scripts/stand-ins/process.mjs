// An ES module bundle could not require node:process.
export default process
