import type {ReadRange} from './from-utf.ts'
import {childrenOf, nodeAt, type UtfNode, type UtfRoot, inFoldersNamed} from './tree.ts'

export interface Material {
  name: string
  /** The textures that it names, in lower case. */
  textures: string[]
  /** Its kind, textures and colour, to tell it from another of its name. */
  look: string
}

/** What a model is drawn with. */
export interface Surfaces {
  /** The CRC of each material that a mesh uses. */
  usedMaterials: number[]
  materials: Material[]
  textures: string[]
  /** The names of its meshes, and the CRC of each that a part asks for. */
  meshes: string[]
  usedMeshes: number[]
  /** Meshes that have fewer bytes than their headers count. */
  cutOff: string[]
  /** Textures with a side that is no power of two. */
  oddSizes: string[]
}

const [meshHeaderSize, groupSize] = [16, 12]
const noBytes = Buffer.alloc(0)

function bytesOf(node: UtfRoot | UtfNode | undefined, read: ReadRange, most: number): Buffer {
  return node?.type === 'leaf' ? read(node.offset, Math.min(node.size, most)) : noBytes
}

export function textOf(node: UtfRoot | UtfNode | undefined, read: ReadRange): string {
  return beforeZero(bytesOf(node, read, 260).toString('latin1'))
}

export function beforeZero(text: string): string {
  const end = text.indexOf('\0')
  return end < 0 ? text : text.slice(0, end)
}

/** Position, normal, colour and each pair of texture coordinates, as Direct3D's flags say. */
function vertexSize(flags: number): number {
  return 12 + (flags & 0x10 ? 12 : 0) + (flags & 0x40 ? 4 : 0) + ((flags >> 8) & 0xf) * 8
}

function readMesh(mesh: UtfNode, read: ReadRange, into: Surfaces): void {
  const data = nodeAt(mesh, 'VMeshData')
  const header = bytesOf(data, read, meshHeaderSize)
  if (data?.type !== 'leaf' || header.length < meshHeaderSize) return
  const groupsEnd = meshHeaderSize + header.readUInt16LE(8) * groupSize
  const groups = bytesOf(data, read, groupsEnd)
  for (let at = meshHeaderSize; at + groupSize <= groups.length; at += groupSize)
    into.usedMaterials.push(groups.readUInt32LE(at))
  const end = groupsEnd + header.readUInt16LE(10) * 2 + header.readUInt16LE(14) * vertexSize(header.readUInt16LE(12))
  // One that ends right after its groups has been stripped on purpose, as for a server.
  if (data.size < end && data.size !== groupsEnd) into.cutOff.push(mesh.name)
}

function hasOddSize(texture: UtfNode, read: ReadRange): boolean {
  const [dds, tga] = [bytesOf(nodeAt(texture, 'MIPS'), read, 20), bytesOf(nodeAt(texture, 'MIP0'), read, 16)]
  const sides =
    dds.length === 20
      ? [dds.readUInt32LE(12), dds.readUInt32LE(16)]
      : tga.length === 16
        ? [tga.readUInt16LE(12), tga.readUInt16LE(14)]
        : []
  return sides.some((side) => (side & (side - 1)) !== 0)
}

function noteMeshReferences(node: UtfRoot | UtfNode, read: ReadRange, into: number[]): void {
  for (const child of childrenOf(node)) {
    if (child.type === 'folder') {
      if (/\.3db$|^(multilevel|level\d+|vmeshpart|vmeshwire)$/i.test(child.name)) noteMeshReferences(child, read, into)
    } else if (/^(vmeshref|vwiredata)$/i.test(child.name)) {
      const bytes = bytesOf(child, read, 8)
      if (bytes.length === 8) into.push(bytes.readUInt32LE(4))
    }
  }
}

function materialOf(node: UtfNode, read: ReadRange): Material {
  const textures = childrenOf(node)
    .filter(({name}) => name[name.length - 5] === '_' && /^\w\w\d?_name$/i.test(name))
    .map((leaf) => textOf(leaf, read).toLowerCase())
    .filter(Boolean)
  const color = bytesOf(nodeAt(node, 'Dc'), read, 12).toString('base64')
  return {name: node.name, textures, look: [textOf(nodeAt(node, 'Type'), read), color, ...textures].join()}
}

/** `oddSizes` and `usedMeshes` take more reading, and stay empty unless `isChecked`. */
export function surfacesOf(root: UtfRoot, read: ReadRange, isChecked: boolean): Surfaces {
  const inLibrary = (name: string): UtfNode[] => inFoldersNamed(root, name).filter(({type}) => type === 'folder')
  const [meshes, textures] = [inLibrary('VMeshLibrary'), inLibrary('Texture library')]
  const surfaces: Surfaces = {
    usedMaterials: [],
    materials: inLibrary('Material library').map((material) => materialOf(material, read)),
    textures: textures.map(({name}) => name.toLowerCase()),
    meshes: meshes.map(({name}) => name),
    usedMeshes: [],
    cutOff: [],
    oddSizes: textures.filter((texture) => isChecked && hasOddSize(texture, read)).map(({name}) => name),
  }
  for (const mesh of meshes) readMesh(mesh, read, surfaces)
  if (isChecked) noteMeshReferences(root, read, surfaces.usedMeshes)
  return {
    ...surfaces,
    usedMaterials: [...new Set(surfaces.usedMaterials)],
    usedMeshes: [...new Set(surfaces.usedMeshes)],
  }
}
