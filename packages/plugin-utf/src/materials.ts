import {top, type At, type Container} from './container.ts'
import {inFoldersNamed} from './contents.ts'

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
  /** Meshes whose headers make no sense, each with what is wrong. */
  badHeaders: [mesh: string, problem: string][]
  /** Textures with a side that is no power of two. */
  oddSizes: string[]
}

const [meshHeaderSize, groupSize] = [16, 12]

/** Position, normal, colour and each pair of texture coordinates, as Direct3D's flags say. */
export function vertexSize(flags: number): number {
  return 12 + (flags & 0x10 ? 12 : 0) + (flags & 0x40 ? 4 : 0) + ((flags >> 8) & 0xf) * 8
}

/** Position, normal, colour, and up to eight pairs of texture coordinates. */
const isVertexFormat = (flags: number): boolean => (flags & ~0xf50) === 0x2 && flags >> 8 <= 8

function faultOfHeader(utf: Container, data: At, length: number): string | undefined {
  const [version, surface] = [utf.integer(data, 0, 4), utf.integer(data, 4, 4)]
  const [groups = 0, indices = 0, format = 0, vertices = 0] = [8, 10, 12, 14].map((at) => utf.integer(data, at, 2))
  if (version !== 1 || surface !== 4) return `it starts with ${version} and ${surface}, and not with 1 and 4`
  if (!isVertexFormat(format)) return `0x${format.toString(16)} is no format of vertices`
  if (groups === 0 || indices % 3 !== 0) return `it counts ${groups} groups and ${indices} corners of triangles`
  let used = 0
  for (
    let at = meshHeaderSize;
    at + groupSize <= Math.min(meshHeaderSize + groups * groupSize, length);
    at += groupSize
  )
    used += utf.integer(data, at + 8, 2)
  // One with no vertices has been stripped on purpose.
  return vertices > 0 && used > indices
    ? `its groups use ${used} corners of triangles, and it has ${indices}`
    : undefined
}

function readMesh(utf: Container, mesh: At, into: Surfaces): void {
  const data = utf.child(mesh, 'vmeshdata')
  const length = utf.lengthOf(data)
  if (length < meshHeaderSize) return
  const fault = faultOfHeader(utf, data, length)
  if (fault) return void into.badHeaders.push([utf.name(mesh), fault])
  const groupsEnd = meshHeaderSize + utf.integer(data, 8, 2) * groupSize
  const vertexBytes = utf.integer(data, 14, 2) * vertexSize(utf.integer(data, 12, 2))
  const end = groupsEnd + utf.integer(data, 10, 2) * 2 + vertexBytes
  for (let at = meshHeaderSize; at + groupSize <= Math.min(groupsEnd, length); at += groupSize)
    into.usedMaterials.push(utf.integer(data, at, 4))
  // One that ends right after its groups has been stripped on purpose, as for a server.
  if (utf.sizeOf(data) < end && utf.sizeOf(data) !== groupsEnd) into.cutOff.push(utf.name(mesh))
}

const isOdd = (side: number): boolean => (side & (side - 1)) !== 0

function hasOddSize(utf: Container, texture: At): boolean {
  const dds = utf.child(texture, 'mips')
  if (utf.lengthOf(dds) >= 20) return isOdd(utf.integer(dds, 12, 4)) || isOdd(utf.integer(dds, 16, 4))
  const tga = utf.child(texture, 'mip0')
  return utf.lengthOf(tga) >= 16 && (isOdd(utf.integer(tga, 12, 2)) || isOdd(utf.integer(tga, 14, 2)))
}

const leadsToMesh = /\.3db$|^(?:multilevel|level\d+|vmeshpart|vmeshwire)$/i
const namesMesh = /^(?:vmeshref|vwiredata)$/i
export const namesTexture = /^\w\w\d?_name$/i

function noteMeshReferences(utf: Container, folder: At, into: number[]): void {
  for (let node = utf.first(folder); node !== 0; node = utf.next(node)) {
    if (utf.isFolder(node)) {
      if (leadsToMesh.test(utf.name(node))) noteMeshReferences(utf, node, into)
    } else if (utf.lengthOf(node) >= 8 && namesMesh.test(utf.name(node))) into.push(utf.integer(node, 4, 4))
  }
}

function materialOf(utf: Container, material: At): Material {
  const textures: string[] = []
  const color = utf.child(material, 'dc')
  let look = `${utf.text(utf.child(material, 'type'))},${color === 0 ? '' : utf.bytes(color, 12).toString('base64')}`
  for (let leaf = utf.first(material); leaf !== 0; leaf = utf.next(leaf)) {
    const texture = namesTexture.test(utf.name(leaf)) && utf.text(leaf).toLowerCase()
    if (!texture) continue
    textures.push(texture)
    look += `,${texture}`
  }
  return {name: utf.name(material), textures, look}
}

const distinct = (numbers: number[]): number[] => (numbers.length > 1 ? Array.from(new Set(numbers)) : numbers)

/** `oddSizes` and `usedMeshes` take more reading, and stay empty unless `isChecked`. */
export function surfacesOf(utf: Container, isChecked: boolean): Surfaces {
  const inLibrary = (name: string): At[] => inFoldersNamed(utf, name).filter((node) => utf.isFolder(node))
  const nameOf = (node: At): string => utf.name(node)
  const meshes = inLibrary('vmeshlibrary')
  const textures = inLibrary('texture library')
  const surfaces: Surfaces = {
    usedMaterials: [],
    materials: inLibrary('material library').map((material) => materialOf(utf, material)),
    textures: textures.map((texture) => nameOf(texture).toLowerCase()),
    meshes: meshes.map(nameOf),
    usedMeshes: [],
    cutOff: [],
    badHeaders: [],
    oddSizes: textures.filter((texture) => isChecked && hasOddSize(utf, texture)).map(nameOf),
  }
  meshes.forEach((mesh) => readMesh(utf, mesh, surfaces))
  if (isChecked) noteMeshReferences(utf, top, surfaces.usedMeshes)
  surfaces.usedMaterials = distinct(surfaces.usedMaterials)
  surfaces.usedMeshes = distinct(surfaces.usedMeshes)
  return surfaces
}
