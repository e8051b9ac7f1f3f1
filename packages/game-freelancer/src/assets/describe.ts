import {Entry} from '@modwright/plugin-ini/internal'
import {createHash} from 'node:crypto'
import {nameCrc} from '@modwright/freelancer-model/internal'
import {Section, type IniSection} from '@modwright/plugin-ini/internal'
import type {UtfFolder, UtfNode, UtfRoot} from '@modwright/plugin-utf'
import {dataAt, dataOfLeaf, leavesBelow, nodeAt, textIn} from '@modwright/plugin-utf/internal'
import {degreesOf, turnOf} from './frame.ts'
import {groupOffsetsIn, meshReferenceOf} from './meshes.ts'
import {hardpointsOn, inLibraries, partsIn, texturesNamedBy, type Hardpoint} from './parts.ts'

const figures = (values: number[], digits: number): string[] =>
  values.map((value) => String(Number(value.toFixed(digits)) + 0))

function sectionOf(name: string, lines: Record<string, string | string[] | undefined>): IniSection {
  const children = Object.entries(lines).flatMap(([key, values]) =>
    values?.length ? new Entry(key, [values].flat(), 0) : [],
  )
  return Object.assign(new Section(name, 0), {children})
}

/** Stands for all that is in a node, so that any change shows. */
function digestOf(node: UtfNode): string {
  const hash = createHash('sha1')
  for (const leaf of node.type === 'leaf' ? [node] : leavesBelow(node).map(([each]) => each))
    hash.update(dataOfLeaf(leaf))
  return hash.digest('hex').slice(0, 8)
}

function sizeOf(texture: UtfFolder): string[] | undefined {
  const [dds, tga] = [dataAt(texture, 'MIPS'), dataAt(texture, 'MIP0')]
  if (dds.length >= 20) return [dds.readUInt32LE(16), dds.readUInt32LE(12)].map(String)
  return tga.length >= 16 ? [tga.readUInt16LE(12), tga.readUInt16LE(14)].map(String) : undefined
}

/** In the words of a patch. */
function hardpointLines({part, frame, swivel}: Hardpoint): Record<string, string | string[]> {
  const range = swivel ? figures([swivel.min, swivel.max].map(degreesOf), 1) : 'fixed'
  return {part: part.name, pos: figures(frame.position, 3), rotate: figures(turnOf(frame), 1), limits: range}
}

/** What is in a model, a library or a bank, as sections that can be shown and compared like those of an INI file. */
export function describeAsset(root: UtfRoot): IniSection[] {
  const parts = partsIn(root).filter((part) => part.entry ?? meshReferenceOf(part) ?? nodeAt(root, 'Hardpoints'))
  const each = (library: string): UtfFolder[] => inLibraries(root, library).map(([entry]) => entry)
  const known = new Map(each('Material library').map(({name}) => [nameCrc(name), name]))
  const materialsOf = (mesh: Buffer): string[] =>
    [...new Set(groupOffsetsIn(mesh).map((at) => mesh.readUInt32LE(at)))].map(
      (crc) => known.get(crc) ?? `0x${crc.toString(16)}`,
    )
  return [
    ...parts.map(({name, parent, frame}) =>
      sectionOf('Part', {name, parent: parent?.name, pos: parent && figures(frame.position, 3)}),
    ),
    ...parts
      .flatMap(hardpointsOn)
      .map((hardpoint) => sectionOf('Hardpoint', {name: hardpoint.name, ...hardpointLines(hardpoint)})),
    ...each('VMeshLibrary').map((mesh) =>
      sectionOf('Mesh', {name: mesh.name, materials: materialsOf(dataAt(mesh, 'VMeshData')), content: digestOf(mesh)}),
    ),
    ...each('Material library').map((material) =>
      sectionOf('Material', {
        name: material.name,
        type: textIn(dataAt(material, 'Type')),
        textures: texturesNamedBy(material),
        content: digestOf(material),
      }),
    ),
    ...each('Texture library').map((texture) =>
      sectionOf('Texture', {name: texture.name, size: sizeOf(texture), content: digestOf(texture)}),
    ),
    ...root.children
      .filter(({name}) => name.startsWith('0x'))
      .map((line) => sectionOf('Line', {name: line.name, content: digestOf(line)})),
  ]
}
