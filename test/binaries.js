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
