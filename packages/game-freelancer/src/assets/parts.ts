import type {UtfFolder, UtfNode, UtfRoot} from '@modwright/plugin-utf'
import {
  dataAt,
  dataOfLeaf,
  floatsIn,
  folderAt,
  foldersIn,
  namesTexture,
  textIn,
  type Parent,
} from '@modwright/plugin-utf/internal'
import {limits, sameName} from '@modwright/source/internal'
import {axesOf, frameIn, origin, sum, type Frame, type Triple} from './frame.ts'

/** A piece of a rigid model. A `.3db` is one piece, named `Root`. */
export interface Part {
  name: string
  /** Where its hardpoints and meshes are. */
  folder: Parent
  /** Its folder under `Cmpnd`. */
  entry: UtfFolder | undefined
  parent: Part | undefined
  /** Within its parent. */
  frame: Frame
}

export interface Hardpoint {
  name: string
  part: Part
  /** Within its part. */
  frame: Frame
  /** For one that turns: about which of its own axes, and how far, in radians. */
  swivel: {axis: Triple; min: number; max: number} | undefined
  node: UtfFolder
}

/** The size of a joint's record, by its kind. The larger ones have an offset between the position and the matrix. */
const jointSizes: Record<string, number> = {
  fix: 176,
  loose: 176,
  trans: 176,
  rev: 208,
  pris: 208,
  sphere: 212,
  cyl: 216,
}
const nameSize = 64

const tripleIn = (bytes: Buffer, offset = 0): Triple => (floatsIn(bytes, 3, offset) ?? [0, 0, 0]) as Triple

function axesIn(bytes: Buffer, offset = 0): Frame['axes'] {
  const matrix = floatsIn(bytes, 9, offset)
  return matrix ? axesOf(matrix) : origin.axes
}

function* jointsOf(root: UtfRoot): Generator<{parent: string; child: string; frame: Frame}> {
  for (const leaf of folderAt(root, 'Cmpnd', 'Cons')?.children ?? []) {
    const [bytes, kind] = [dataOfLeaf(leaf), leaf.name.toLowerCase()]
    const size = Object.hasOwn(jointSizes, kind) ? (jointSizes[kind] as number) : Infinity
    for (let at = 0; at + size <= bytes.length; at += size) {
      const record = bytes.subarray(at, at + size)
      const [position, hasOffset] = [tripleIn(record, 2 * nameSize), size > 176]
      yield {
        parent: textIn(record.subarray(0, nameSize)).toLowerCase(),
        child: textIn(record.subarray(nameSize, 2 * nameSize)).toLowerCase(),
        frame: {
          position: hasOffset ? sum(position, tripleIn(record, 140)) : position,
          axes: axesIn(record, hasOffset ? 152 : 140),
        },
      }
    }
  }
}

const lineageOf = (part: Part | undefined): Part[] => {
  const lineage: Part[] = []
  for (let each = part; each; each = each.parent) lineage.push(each)
  return lineage
}

/** The root part comes first. */
export function partsIn(root: UtfRoot): Part[] {
  const folders = new Map(foldersIn(root).map((folder) => [folder.name.toLowerCase(), folder]))
  const parts = foldersIn(folderAt(root, 'Cmpnd')).flatMap((entry): Part | [] => {
    const folder = folders.get(textIn(dataAt(entry, 'File name')).toLowerCase())
    return folder ? {name: textIn(dataAt(entry, 'Object name')), folder, entry, parent: undefined, frame: origin} : []
  })
  if (parts.length === 0) return [{name: 'Root', folder: root, entry: undefined, parent: undefined, frame: origin}]
  const byName = new Map(parts.map((part) => [part.name.toLowerCase(), part]))
  for (const joint of jointsOf(root)) {
    const [parent, child] = [byName.get(joint.parent), byName.get(joint.child)]
    const lineage = lineageOf(parent)
    if (child && parent && lineage.length < limits.nesting && !lineage.includes(child))
      Object.assign(child, {parent, frame: joint.frame})
  }
  const isRoot = ({entry}: Part): number => Number(sameName(entry?.name ?? '', 'Root'))
  return parts.sort((left, right) => isRoot(right) - isRoot(left))
}

/** Where a part is in the space of the whole model. */
export const placementOf = (part: Part): Frame =>
  lineageOf(part).reduce((inner, {frame}) => frameIn(frame, inner), origin)

export function hardpointsOn(part: Part): Hardpoint[] {
  return foldersIn(folderAt(part.folder, 'Hardpoints')).flatMap((kind) =>
    foldersIn(kind).map((node) => {
      const angle = (name: string): number => floatsIn(dataAt(node, name), 1)?.[0] ?? 0
      return {
        name: node.name,
        part,
        frame: {position: tripleIn(dataAt(node, 'Position')), axes: axesIn(dataAt(node, 'Orientation'))},
        swivel: sameName(kind.name, 'Revolute')
          ? {axis: tripleIn(dataAt(node, 'Axis')), min: angle('Min'), max: angle('Max')}
          : undefined,
        node,
      }
    }),
  )
}

/** The folders in each library of a name that a model has, at its top or in one of its parts. */
export function inLibraries(root: UtfRoot, name: string): [entry: UtfFolder, library: UtfFolder][] {
  return [root, ...foldersIn(root)].flatMap((holder) => {
    const library = folderAt(holder, name)
    return foldersIn(library).map((entry): [UtfFolder, UtfFolder] => [entry, library as UtfFolder])
  })
}

/** The leaves by which a material names its textures. */
export const textureLeavesOf = (material: UtfFolder): UtfNode[] =>
  material.children.filter(({name}) => namesTexture.test(name))

export const texturesNamedBy = (material: UtfFolder): string[] =>
  textureLeavesOf(material).flatMap((leaf) => textIn(dataOfLeaf(leaf)) || [])
