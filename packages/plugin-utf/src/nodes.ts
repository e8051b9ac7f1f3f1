import {asBuffer, bytesIn, sameName} from '@modwright/source/internal'
import type {UtfFolder, UtfLeaf, UtfNode, UtfRoot} from './tree.ts'

/** The root, or a folder. As in the game, the letter case of a name never counts. */
export type Parent = UtfRoot | UtfFolder

export const folderNode = (name: string, children: UtfNode[] = []): UtfFolder => ({type: 'folder', name, children})

export const leafNode = (name: string, bytes: Uint8Array): UtfLeaf => ({
  type: 'leaf',
  name,
  offset: 0,
  size: bytes.length,
  bytes,
})

export const textLeaf = (name: string, text: string): UtfLeaf => leafNode(name, Buffer.from(`${text}\0`, 'latin1'))

export const floatLeaf = (name: string, values: readonly number[]): UtfLeaf =>
  leafNode(name, Buffer.from(Float32Array.from(values).buffer))

export const integerLeaf = (name: string, value: number): UtfLeaf =>
  leafNode(name, Buffer.from(Uint32Array.of(value).buffer))

/** Empty for a folder, or for what is not there. */
export function dataOfLeaf(node: UtfNode | undefined): Buffer {
  return asBuffer((node?.type === 'leaf' && bytesIn(node, 'bytes')) || '')
}

/** Up to its first NUL. */
export function textIn(bytes: Buffer): string {
  const end = bytes.indexOf(0)
  return bytes.toString('latin1', 0, end < 0 ? undefined : end)
}

export function floatsIn(bytes: Buffer, count: number, offset = 0): number[] | undefined {
  return offset + count * 4 > bytes.length
    ? undefined
    : Array.from({length: count}, (_, index) => bytes.readFloatLE(offset + index * 4))
}

export function nodeAt(parent: Parent | undefined, name: string, ...deeper: string[]): UtfNode | undefined {
  const [node, [next, ...rest]] = [parent?.children.find((each) => sameName(each.name, name)), deeper]
  return next === undefined ? node : node?.type === 'folder' ? nodeAt(node, next, ...rest) : undefined
}

export const dataAt = (parent: Parent | undefined, name: string, ...deeper: string[]): Buffer =>
  dataOfLeaf(nodeAt(parent, name, ...deeper))

export function folderAt(parent: Parent | undefined, name: string, ...deeper: string[]): UtfFolder | undefined {
  const node = nodeAt(parent, name, ...deeper)
  return node?.type === 'folder' ? node : undefined
}

export const foldersIn = (parent: Parent | undefined): UtfFolder[] =>
  parent?.children.filter((node) => node.type === 'folder') ?? []

/** Puts a node in the place of the one of its name, or else last. */
export function putNode<Put extends UtfNode>(parent: Parent, node: Put): Put {
  const index = parent.children.findIndex(({name}) => sameName(name, node.name))
  parent.children[index < 0 ? parent.children.length : index] = node
  return node
}

export const openFolder = (parent: Parent, name: string): UtfFolder =>
  folderAt(parent, name) ?? putNode(parent, folderNode(name))

export function removeNode(parent: Parent, node: UtfNode): void {
  parent.children = parent.children.filter((each) => each !== node)
}

/** Each leaf below a folder, with the folder that it is in. */
export function leavesBelow(parent: Parent): [UtfLeaf, Parent][] {
  return parent.children.flatMap((node): [UtfLeaf, Parent][] =>
    node.type === 'leaf' ? [[node, parent]] : leavesBelow(node),
  )
}

/** The copy shares the bytes of its leaves, so nobody changes those in place. */
export function copyOfNode<Copied extends UtfNode>(node: Copied): Copied {
  const from: UtfNode = node
  return (
    from.type === 'leaf' ? leafNode(from.name, dataOfLeaf(from)) : folderNode(from.name, from.children.map(copyOfNode))
  ) as Copied
}
