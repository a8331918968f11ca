// The little that the demo uses of the libraries that ship no types.

declare module 'pacote' {
  export interface Manifest {
    name: string
    version: string
    deprecated?: string
    dependencies?: Record<string, string>
    _resolved: string
    _integrity?: string
  }
  export function manifest(spec: string, options: object): Promise<Manifest>
  export function extract(spec: string, destination: string, options: object): Promise<unknown>
}

declare module 'make-fetch-happen' {
  interface Response {
    ok: boolean
    status: number
    headers: { get(name: string): string | null }
    body: AsyncIterable<Buffer>
  }
  function fetch(url: string, options: object): Promise<Response>
  export = fetch
}

declare module 'ssri' {
  interface Integrity {
    pickAlgorithm(): string
    match(other: string): object | false
  }
  export function parse(integrity: string, options: { strict: boolean }): Integrity | null
}
