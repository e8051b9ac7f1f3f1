import {hashOf} from '@modwright/core/internal'
import type * as Gltf from '@gltf-transform/core'
import {nameCrc} from '@modwright/freelancer-model/internal'
import type {UtfFolder, UtfRoot} from '@modwright/plugin-utf'
import {dataAt, floatsIn, isOpaque, pictureOf, textIn, toPng, type Image} from '@modwright/plugin-utf/internal'
import {once, remember, Unreadable} from '@modwright/source/internal'
import {degreesOf, type Frame} from './frame.ts'
import {meshReferenceOf, trianglesOf, type Triangles} from './meshes.ts'
import {hardpointsOn, inLibraries, partsIn, type Part} from './parts.ts'

/** Finds what a model names and may not hold, in the model or in its libraries. */
class Shelf {
  private readonly indexes = new Map<string, Map<number, UtfFolder>>()
  private readonly opened: UtfRoot[] = []

  constructor(private readonly libraries: Iterator<UtfRoot>) {}

  /** The next library is opened only while something is missing. */
  find(library: string, crc: number, isWhole: (entry: UtfFolder) => boolean = () => true): UtfFolder | undefined {
    for (let index = 0; ; index++) {
      const root = (this.opened[index] ??= this.libraries.next().value as UtfRoot)
      const entries =
        root &&
        remember(
          this.indexes,
          `${index} ${library}`,
          () => new Map(inLibraries(root, library).map(([entry]) => [nameCrc(entry.name), entry])),
        )
      const found = entries?.get(crc)
      if (!entries || (found && isWhole(found))) return found
    }
  }
}

const finite = (value: number): number => (Number.isFinite(value) ? value : 0)
const fraction = (value: number): number => Math.min(1, Math.max(0, finite(value)))

function unitOf(vector: number[], otherwise: number[]): number[] {
  const length = Math.hypot(...vector)
  return length > 1e-6 && Number.isFinite(length) ? vector.map((value) => value / length) : otherwise
}

function quaternionOf({axes: [x, y, z]}: Frame): Gltf.vec4 {
  // Each is the answer times a factor, and the one with the largest factor is the most exact.
  const candidates = [
    [1 + x[0] - y[1] - z[2], x[1] + y[0], x[2] + z[0], y[2] - z[1]],
    [x[1] + y[0], 1 - x[0] + y[1] - z[2], y[2] + z[1], z[0] - x[2]],
    [x[2] + z[0], y[2] + z[1], 1 - x[0] - y[1] + z[2], x[1] - y[0]],
    [y[2] - z[1], z[0] - x[2], x[1] - y[0], 1 + x[0] + y[1] + z[2]],
  ]
  const factors = candidates.map((each, index) => each[index] as number)
  return unitOf(candidates[factors.indexOf(Math.max(...factors))] ?? [], [0, 0, 0, 1]) as Gltf.vec4
}

class Exporter {
  /** What the model names and nothing has. */
  readonly lacking = new Set<string>()
  triangles = 0
  private readonly buffer = once(() => this.document.createBuffer())
  private readonly materials = new Map<number, Gltf.Material>()
  private readonly textures = new Map<UtfFolder, {texture: Gltf.Texture; hasAlpha: boolean} | undefined>()

  constructor(
    private readonly document: Gltf.Document,
    private readonly shelf: Shelf,
  ) {}

  nodeOf(part: Part): Gltf.Node {
    const node = this.placed(part.name, part.frame).setMesh(this.meshOf(part))
    for (const hardpoint of hardpointsOn(part)) {
      const {name, frame, swivel} = hardpoint
      const turning = swivel && {min: degreesOf(swivel.min), max: degreesOf(swivel.max), axis: swivel.axis}
      node.addChild(this.placed(name, frame).setExtras({hardpoint: true, hptype: swivel ? 'rev' : 'fix', ...turning}))
    }
    return node
  }

  private placed(name: string, frame: Frame): Gltf.Node {
    return this.document
      .createNode(name)
      .setTranslation(frame.position.map(finite) as Gltf.vec3)
      .setRotation(quaternionOf(frame))
  }

  private meshOf(part: Part): Gltf.Mesh | null {
    const reference = meshReferenceOf(part)
    const data = reference && this.shelf.find('VMeshLibrary', reference.readUInt32LE(4))
    const pieces = reference && data ? trianglesOf(reference, dataAt(data, 'VMeshData')) : []
    if (reference && pieces.length === 0) this.lacking.add(`the mesh of ${part.name}`)
    return pieces.length === 0
      ? null
      : pieces.reduce((mesh, piece) => mesh.addPrimitive(this.primitiveOf(piece)), this.document.createMesh(part.name))
  }

  private primitiveOf({material, positions, normals, uvs, indices}: Triangles): Gltf.Primitive {
    const accessor = (type: 'SCALAR' | 'VEC2' | 'VEC3', array: Gltf.TypedArray): Gltf.Accessor =>
      this.document.createAccessor('', this.buffer()).setType(type).setArray(array)
    for (let at = 0; normals && at < normals.length; at += 3)
      normals.set(unitOf([...normals.subarray(at, at + 3)], [0, 1, 0]), at)
    // glTF's v runs down.
    const coordinates =
      uvs?.map((value, at) => (at % 2 === 1 ? 1 - value : value)) ?? new Float32Array((positions.length / 3) * 2)
    this.triangles += indices.length / 3
    return this.document
      .createPrimitive()
      .setIndices(accessor('SCALAR', indices))
      .setAttribute('POSITION', accessor('VEC3', positions))
      .setAttribute('NORMAL', normals ? accessor('VEC3', normals) : null)
      .setAttribute('TEXCOORD_0', accessor('VEC2', coordinates))
      .setMaterial(remember(this.materials, material, () => this.materialOf(material)))
  }

  private materialOf(crc: number): Gltf.Material {
    const found = this.shelf.find('Material library', crc)
    const material = this.document.createMaterial(found?.name ?? `0x${crc.toString(16)}`).setMetallicFactor(0)
    if (!found && crc !== 0) this.lacking.add(`the material ${material.getName()}`)
    const [red = 1, green = 1, blue = 1] = floatsIn(dataAt(found, 'Dc'), 3)?.map(fraction) ?? []
    const [opacity = 1] = floatsIn(dataAt(found, 'Oc'), 1)?.map(fraction) ?? []
    const {texture = null, hasAlpha = false} = this.textureNamed(textIn(dataAt(found, 'Dt_name'))) ?? {}
    return material
      .setBaseColorFactor([red, green, blue, opacity])
      .setBaseColorTexture(texture)
      .setAlphaMode(hasAlpha || opacity < 1 ? 'BLEND' : 'OPAQUE')
      .setDoubleSided(/two/i.test(textIn(dataAt(found, 'Type'))))
  }

  private textureNamed(name: string): {texture: Gltf.Texture; hasAlpha: boolean} | undefined {
    const found = name === '' ? undefined : this.shelf.find('Texture library', nameCrc(name), hasPixels)
    const made =
      found &&
      remember(this.textures, found, () => {
        const picture = wholePictureOf(found)
        if (picture) this.buffer()
        return (
          picture && {
            texture: this.document.createTexture(name).setMimeType('image/png').setImage(toPng(picture)),
            hasAlpha: !isOpaque(picture),
          }
        )
      })
    if (name !== '' && !made) this.lacking.add(`the texture ${name}`)
    return made
  }
}

const hasPixels = (texture: UtfFolder): boolean => dataAt(texture, 'MIPS').length + dataAt(texture, 'MIP0').length > 0

function wholePictureOf(texture: UtfFolder): Image | undefined {
  try {
    return pictureOf(texture)
  } catch (error) {
    if (error instanceof Unreadable) return undefined
    throw error
  }
}

export interface Glb {
  bytes: Uint8Array
  triangles: number
  lacking: string[]
  /** It changes with any picture of its textures. */
  paint: string
}

/** A rigid model at its most detailed level. Each node is in the space of its part, as in the game. */
export async function toGlb(name: string, root: UtfRoot, libraries: Iterable<UtfRoot>): Promise<Glb> {
  const {Document, Logger, WebIO} = await import('@gltf-transform/core')
  const document = new Document().setLogger(new Logger(Logger.Verbosity.SILENT))
  const exporter = new Exporter(
    document,
    new Shelf(
      (function* () {
        yield root
        yield* libraries
      })(),
    ),
  )
  // The game's models face -z, and those of glTF face +z.
  const whole = document.createNode(name).setRotation([0, 1, 0, 0])
  const nodes = new Map(partsIn(root).map((part) => [part, exporter.nodeOf(part)]))
  for (const [{parent}, node] of nodes) ((parent && nodes.get(parent)) ?? whole).addChild(node)
  document.getRoot().setDefaultScene(document.createScene(name).addChild(whole))
  const paint = String(
    document
      .getRoot()
      .listTextures()
      .map((texture) => hashOf(texture.getImage() ?? '')),
  )
  const bytes = await new WebIO().setLogger(document.getLogger()).writeBinary(document)
  return {bytes, triangles: exporter.triangles, lacking: [...exporter.lacking], paint}
}
