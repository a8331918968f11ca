import { StringDecoder } from 'node:string_decoder'

type Encoding = 'utf8' | 'utf16le' | 'utf16be'

/** Turns a file's bytes into text. Its first two bytes tell UTF-16 from UTF-8, with or without a byte-order mark. */
export class Decoder {
  #encoding: Encoding | undefined
  #decoder: StringDecoder | undefined
  #held = Buffer.alloc(0)

  write(chunk: Buffer): string {
    const bytes = this.#held.length > 0 ? Buffer.concat([this.#held, chunk]) : chunk
    this.#encoding ??= bytes.length < 2 ? undefined : encodingOf(bytes)
    const usable = this.#encoding === 'utf8' ? bytes.length : bytes.length - (bytes.length % 2)
    this.#held = Buffer.from(bytes.subarray(usable))
    if (!this.#encoding) return ''
    this.#decoder ??= new StringDecoder(this.#encoding === 'utf8' ? 'utf8' : 'utf16le')
    const whole = bytes.subarray(0, usable)
    return this.#decoder.write(this.#encoding === 'utf16be' ? Buffer.from(whole).swap16() : whole)
  }

  end(): string {
    return this.#decoder?.end() ?? this.#held.toString()
  }
}

function encodingOf([first, second]: Buffer): Encoding {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf16le'
  return (first === 0xfe && second === 0xff) || (first === 0 && second !== 0) ? 'utf16be' : 'utf8'
}
