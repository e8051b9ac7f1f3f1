import type {Job} from '@modwright/core/internal'
import {nameCrc} from '@modwright/freelancer-model/internal'
import type {UtfNode} from '@modwright/plugin-utf'
import {
  folderNode,
  integerLeaf,
  leafNode,
  nearestPowerOfTwo,
  textLeaf,
  textureNode,
  type Image,
} from '@modwright/plugin-utf/internal'
import type {Placed} from '@modwright/source/internal'
import {ownName} from './draft.ts'
import {pictureAt} from './paint.ts'

/** The quad of most of the game's icons. */
const [right, top] = [0.035523, 0.034072]
const [lowUv, highUv] = [0.0005, 0.9995]
const [smallestSide, largestSide] = [32, 256]
const [triangles, outline] = [
  [0, 1, 2, 1, 3, 2],
  [0, 1, 2, 3, 1, 3, 2, 0],
]
const positionNormalUv = 0x112

function packed(words: number[], shorts: number[], floats: number[] = []): Buffer {
  return Buffer.concat(
    [Uint32Array.from(words), Uint16Array.from(shorts), Float32Array.from(floats)].map(({buffer}) =>
      Buffer.from(buffer),
    ),
  )
}

function quadOf(material: string): Buffer {
  const corners = [
    [1, -1],
    [1, 1],
    [-1, -1],
    [-1, 1],
  ] as const
  const vertices = corners.flatMap(([x, y]) => [
    x * right,
    y * top,
    0,
    0,
    0,
    1,
    x > 0 ? highUv : lowUv,
    y > 0 ? highUv : lowUv,
  ])
  return Buffer.concat([
    packed([1, 4], [1, triangles.length, positionNormalUv, corners.length]),
    packed([nameCrc(material)], [0, corners.length - 1, triangles.length, 0xcc]),
    packed([], triangles, vertices),
  ])
}

function squareFor({width, height}: Image): [number, number] {
  const side = Math.min(Math.max(nearestPowerOfTwo(Math.max(width, height)), smallestSide), largestSide)
  return [side, side]
}

/** What the `.3db` of an icon holds. */
export function iconNodes(job: Job, picture: Placed<string>): UtfNode[] {
  const image = pictureAt(job, picture, squareFor, 'An icon is a square of 32, 64, 128 or 256 pixels.')
  if (!image) return []
  const [mesh, material, texture] = ['icon.lod0-112.vms', 'icon', 'icon.tga'].map((name) => ownName(job, name)) as [
    string,
    string,
    string,
  ]
  const bounds = [right, -right, top, -top, 0, 0, 0, 0, 0, Math.sqrt(right * right + top * top)]
  return [
    folderNode('VMeshLibrary', [folderNode(mesh, [leafNode('VMeshData', quadOf(material))])]),
    textLeaf('Exporter Version', 'Modwright'),
    folderNode('VMeshPart', [
      leafNode('VMeshRef', packed([60, nameCrc(mesh)], [0, 4, 0, triangles.length, 0, 1], bounds)),
    ]),
    folderNode('VMeshWire', [
      leafNode('VWireData', packed([16, nameCrc(mesh)], [0, 4, outline.length, 4, ...outline])),
    ]),
    folderNode('Material library', [
      integerLeaf('Material count', 1),
      folderNode(material, [textLeaf('Type', 'DcDt'), textLeaf('Dt_name', texture), integerLeaf('Dt_flags', 0x40)]),
    ]),
    folderNode('Texture library', [textureNode(texture, [image])]),
  ]
}
