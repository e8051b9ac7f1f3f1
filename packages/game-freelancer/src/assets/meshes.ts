import {dataAt, floatsIn, folderAt, vertexSize} from '@modwright/plugin-utf/internal'
import {pointIn, type Triple} from './frame.ts'
import {placementOf, type Part} from './parts.ts'

const [meshHeaderSize, groupSize] = [16, 12]
const referenceSize = 60

/** The triangles of a part that have one material. */
export interface Triangles {
  material: number
  positions: Float32Array<ArrayBuffer>
  normals: Float32Array<ArrayBuffer> | undefined
  /** With v running up, as the game has it. */
  uvs: Float32Array<ArrayBuffer> | undefined
  indices: Uint16Array<ArrayBuffer>
}

/** The `VMeshRef` of a part's most detailed level. */
export function meshReferenceOf({folder}: Part): Buffer | undefined {
  const bytes = dataAt(folderAt(folder, 'MultiLevel', 'Level0') ?? folder, 'VMeshPart', 'VMeshRef')
  return bytes.length >= referenceSize ? bytes : undefined
}

/** The middle of a part's mesh, in the space of the whole model. */
export function centreOf(part: Part): Triple {
  const reference = meshReferenceOf(part)
  return pointIn(placementOf(part), ((reference && floatsIn(reference, 3, 44)) ?? [0, 0, 0]) as Triple)
}

/** Where each group of a `VMeshData` starts. Its first word is the CRC of its material. */
export function groupOffsetsIn(mesh: Buffer): number[] {
  const count =
    mesh.length < meshHeaderSize
      ? 0
      : Math.min(mesh.readUInt16LE(8), Math.floor((mesh.length - meshHeaderSize) / groupSize))
  return Array.from({length: count}, (_, index) => meshHeaderSize + index * groupSize)
}

/** What a reference takes of a mesh. A group whose numbers lie outside the mesh, as in a stripped file, is left out. */
export function trianglesOf(reference: Buffer, mesh: Buffer): Triangles[] {
  const groups = groupOffsetsIn(mesh)
  if (groups.length === 0) return []
  const format = mesh.readUInt16LE(12)
  const [stride, indicesAt] = [vertexSize(format), meshHeaderSize + groups.length * groupSize]
  const verticesAt = indicesAt + mesh.readUInt16LE(10) * 2
  const [hasNormals, hasColors, hasUvs] = [format & 0x10, format & 0x40, format & 0xf00]
  const firstGroup = reference.readUInt16LE(16)
  let nextIndex = reference.readUInt16LE(12)
  return groups.slice(firstGroup, firstGroup + reference.readUInt16LE(18)).flatMap((group): Triangles | [] => {
    const count = mesh.readUInt16LE(group + 8)
    const start = indicesAt + nextIndex * 2
    nextIndex += count
    if (count < 3 || start + count * 2 > Math.min(verticesAt, mesh.length)) return []
    const indices = Uint16Array.from({length: count - (count % 3)}, (_, index) => mesh.readUInt16LE(start + index * 2))
    const vertices = indices.reduce((most, index) => Math.max(most, index)) + 1
    const first = verticesAt + (reference.readUInt16LE(8) + mesh.readUInt16LE(group + 4)) * stride
    if (first + vertices * stride > mesh.length) return []
    const column = (offset: number, width: number): Float32Array<ArrayBuffer> =>
      Float32Array.from({length: vertices * width}, (_, at) => {
        const value = mesh.readFloatLE(first + Math.floor(at / width) * stride + offset + (at % width) * 4)
        return Number.isFinite(value) ? value : 0
      })
    return {
      material: mesh.readUInt32LE(group),
      positions: column(0, 3),
      normals: hasNormals ? column(12, 3) : undefined,
      uvs: hasUvs ? column(12 + (hasNormals ? 12 : 0) + (hasColors ? 4 : 0), 2) : undefined,
      indices,
    }
  })
}
