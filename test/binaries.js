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
