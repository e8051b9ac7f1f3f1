// Binary fixtures, put together byte by byte so that they owe nothing to our own writers.

export function u32(...values) {
  return Buffer.from(Uint32Array.from(values).buffer)
}

/** A UTF container from nested objects, whose leaves are buffers. */
export function utfFile(tree) {
  const nodes = []
  const data = []
  let names = ''
  const add = (name, content) => {
    const node = {name: names.length, offset: nodes.length * 44, next: 0, flags: 0x10, target: 0, size: 0}
    names += `${name}\0`
    nodes.push(node)
    if (Buffer.isBuffer(content)) {
      Object.assign(node, {flags: 0x80, target: Buffer.concat(data).length, size: content.length})
      data.push(content)
    } else {
      const children = Object.entries(content).map((child) => add(...child))
      children.forEach((child, index) => (child.next = children[index + 1]?.offset ?? 0))
      node.target = children[0]?.offset ?? 0
    }
    return node
  }
  add('\\', tree)
  const size = nodes.length * 44
  return Buffer.concat([
    Buffer.from('UTF '),
    u32(0x101, 56, size, 0, 44, 56 + size, names.length, names.length, 56 + size + names.length, 0, 0, 0, 0),
    ...nodes.map(({next, name, flags, target, size}) => u32(next, name, flags, 0, target, size, size, size, 0, 0, 0)),
    Buffer.from(names, 'latin1'),
    ...data,
  ])
}

export function modelFile(hardpoints, animations = []) {
  const folders = (list) => Object.fromEntries(list.map((name) => [name, {}]))
  return utfFile({'hull.3db': {Hardpoints: {Fixed: folders(hardpoints)}}, Animation: {Script: folders(animations)}})
}

export function aleFile(...effects) {
  const entries = effects.map((name) => {
    const padded = name + '\0'.repeat(2 - (name.length % 2))
    return Buffer.concat([Buffer.from([name.length + 1, 0]), Buffer.from(padded), u32(0, 0)])
  })
  const version = Buffer.from(Float32Array.of(1).buffer)
  return utfFile({ALEffectLib: {ALEffectLib: Buffer.concat([version, u32(effects.length), ...entries])}})
}

export function u16(...values) {
  return Buffer.from(Uint16Array.from(values).buffer)
}

export function tgaFile({width, height, type = 2, bits = 32, descriptor = 0, palette = []}, pixels) {
  const colors = Buffer.concat([Buffer.of(0, Number(palette.length > 0), type), u16(0, palette.length), Buffer.of(24)])
  return Buffer.concat([
    colors,
    u16(0, 0, width, height),
    Buffer.from([bits, descriptor, ...palette.flat(), ...pixels]),
  ])
}

export function ddsFile({width, height, code, bits = 0, masks = [0, 0, 0, 0]}, data) {
  const format = [u32(32, code ? 4 : 0x41), Buffer.from(code ?? '\0\0\0\0'), u32(bits, ...masks)]
  return Buffer.concat([
    Buffer.from('DDS '),
    u32(124, 0, height, width),
    Buffer.alloc(56),
    ...format,
    Buffer.alloc(20),
    data,
  ])
}

export function iconFile(picture) {
  return utfFile({'Texture library': {'icon.tga': {[picture.includes('DDS ') ? 'MIPS' : 'MIP0']: picture}}})
}

/** The reverse of `utfFile`, as a list of each path with its bytes, or with `null` for a folder. */
export function utfEntries(bytes) {
  const [tree, names, data] = [8, 24, 36].map((at) => bytes.readUInt32LE(at))
  const entries = []
  const visit = (first, above) => {
    for (let at = first; at !== 0; at = bytes.readUInt32LE(tree + at)) {
      const [name, flags, target, size] = [4, 8, 16, 24].map((field) => bytes.readUInt32LE(tree + at + field))
      const path = above + bytes.toString('latin1', names + name, bytes.indexOf(0, names + name))
      entries.push([path, flags & 0x10 ? null : bytes.subarray(data + target, data + target + size)])
      if (flags & 0x10) visit(target, `${path}/`)
    }
  }
  visit(bytes.readUInt32LE(tree + 16), '')
  return entries
}

export const f32 = (...values) => Buffer.from(Float32Array.from(values).buffer)
export const floatsOf = (bytes) =>
  Array.from({length: bytes.length / 4}, (_, at) => Math.round(bytes.readFloatLE(at * 4) * 1e4) / 1e4 + 0)

/** A PCM file with a tone in it. */
export function wavFile({rate = 22050, channels = 1, bits = 16, seconds = 0.25, hertz = 440} = {}) {
  const [width, count] = [bits / 8, Math.round(rate * seconds)]
  const data = Buffer.alloc(count * channels * width)
  for (let at = 0; at < count * channels; at++)
    data.writeIntLE(
      Math.round(Math.sin((2 * Math.PI * hertz * Math.floor(at / channels)) / rate) * 2 ** (bits - 2)),
      at * width,
      width,
    )
  const format = [u16(1, channels), u32(rate, rate * channels * width), u16(channels * width, bits)]
  return Buffer.concat([
    Buffer.from('RIFF'),
    u32(36 + data.length),
    Buffer.from('WAVEfmt '),
    u32(16),
    ...format,
    Buffer.from('data'),
    u32(data.length),
    data,
  ])
}

/** Frames of silence: MPEG 2, 32 kbit/s, mono at 22,050 Hz, which makes 104 bytes each. */
export const mp3File = (frames) =>
  Buffer.concat(Array(frames).fill(Buffer.concat([Buffer.of(0xff, 0xf3, 0x40, 0xc0), Buffer.alloc(100)])))
