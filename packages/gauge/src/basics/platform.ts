export const ON_WINDOWS: boolean = process.platform === 'win32'
export const ON_BUN_OR_DENO: boolean = 'bun' in process.versions || 'deno' in process.versions
