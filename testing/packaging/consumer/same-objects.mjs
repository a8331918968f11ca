// For each specifier given: require, the default import and the named imports are the same objects.
import assert from 'node:assert'
import { createRequire } from 'node:module'

for (const specifier of process.argv.slice(2)) {
  const required = createRequire(import.meta.url)(specifier)
  const { default: imported, 'module.exports': _, ...named } = await import(specifier)
  assert.strictEqual(imported, required, specifier)
  assert.notDeepStrictEqual(named, {}, specifier)
  for (const [name, value] of Object.entries(named)) {
    assert.notStrictEqual(value, undefined, `${specifier}: ${name}`)
    assert.strictEqual(value, required[name], `${specifier}: ${name}`)
  }
  console.log(specifier)
}
