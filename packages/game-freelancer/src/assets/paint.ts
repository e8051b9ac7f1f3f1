import type {Job} from '@modwright/core/internal'
import {nameCrc} from '@modwright/freelancer-model/internal'
import type {UtfFolder, UtfRoot} from '@modwright/plugin-utf'
import {
  copyOfNode,
  dataAt,
  dataOfLeaf,
  foldersIn,
  integerLeaf,
  leafNode,
  leavesBelow,
  mipmapsOf,
  nearestPowerOfTwo,
  openFolder,
  putNode,
  readPicture,
  removeNode,
  scaled,
  textIn,
  textLeaf,
  textureNode,
  type Image,
} from '@modwright/plugin-utf/internal'
import {didYouMean, quote, sameName, shape, type Placed, type Shape} from '@modwright/source/internal'
import {assetConverted} from '../rules/models/asset-converted.ts'
import {reportIn} from '../rules/rule.ts'
import {fixAmong, ownName, readPart, type AssetDraft} from './draft.ts'
import {groupOffsetsIn} from './meshes.ts'
import {inLibraries, partsIn, textureLeavesOf, texturesNamedBy} from './parts.ts'

export interface Painting {
  /** Absent if it is for the only texture. */
  name: Placed<string> | undefined
  picture: Placed<string>
}

const fileName = shape.placed(shape.text)

export const texturesShape: Shape<Painting[]> = (node, complain) =>
  (node.kind === 'scalar' ? [{key: undefined, value: node}] : shape.pairs(node, complain))?.flatMap(({key, value}) => {
    const name =
      key && shape.placed(shape.matching(/^[ -~]{1,63}$/, "a texture's name, of up to 63 plain letters"))(key, complain)
    const picture = fileName(value, complain)
    return picture && (name || !key) ? {name, picture} : []
  })

/** Reads a picture, and scales it to the size that `fit` gives for it. */
export function pictureAt(
  job: Job,
  named: Placed<string>,
  fit: (image: Image) => [number, number],
  why: string,
): Image | undefined {
  const image = readPart(job, named, readPicture)
  if (!image) return undefined
  const [width, height] = fit(image)
  if (width !== image.width || height !== image.height)
    reportIn(assetConverted, job)(
      named,
      `${quote(named.value)} is ${image.width} by ${image.height} pixels, and was scaled to ${width} by ${height}.`,
      {
        effect: why,
        severity: 'note',
        length: named.value.length,
        fix: 'Save it in that size to choose the result yourself.',
      },
    )
  return scaled(image, width, height)
}

function putTexture({root, job}: AssetDraft, name: string, picture: Placed<string>): void {
  const fit = ({width, height}: Image): [number, number] => [nearestPowerOfTwo(width), nearestPowerOfTwo(height)]
  const image = pictureAt(job, picture, fit, 'Each side of a texture is a power of two.')
  const [old, library] = inLibraries(root, 'Texture library').find(([each]) => sameName(each.name, name)) ?? []
  if (image) putNode(library ?? openFolder(root, 'Texture library'), textureNode(old?.name ?? name, mipmapsOf(image)))
}

/** The materials that a model's meshes use, from the model or else from the first library that has them. */
function materialsInUse(root: UtfRoot, libraries: UtfRoot[]): UtfFolder[] {
  const meshes = inLibraries(root, 'VMeshLibrary').map(([mesh]) => dataAt(mesh, 'VMeshData'))
  const wanted = new Set(meshes.flatMap((mesh) => groupOffsetsIn(mesh).map((at) => mesh.readUInt32LE(at))))
  return [root, ...libraries]
    .flatMap((each) => inLibraries(each, 'Material library'))
    .flatMap(([material]) => (wanted.delete(nameCrc(material.name)) ? material : []))
}

/** A copy of some bytes with new CRCs at some offsets, or nothing if none of them is renamed. */
function withCrcs(bytes: Buffer, offsets: number[], renamed: Map<number, number>): Buffer | undefined {
  const stale = offsets.filter((at) => at + 4 <= bytes.length && renamed.has(bytes.readUInt32LE(at)))
  const copy = stale.length > 0 ? Buffer.from(bytes) : undefined
  for (const at of stale) copy?.writeUInt32LE(renamed.get(bytes.readUInt32LE(at)) as number, at)
  return copy
}

/** A mesh that has another material is another mesh, and a part that has another mesh is another part. */
function useMaterials({root, job, copy}: AssetDraft, materials: Map<number, number>): void {
  const meshes = new Map<number, number>()
  for (const [mesh] of inLibraries(root, 'VMeshLibrary')) {
    const old = dataAt(mesh, 'VMeshData')
    const data = withCrcs(old, groupOffsetsIn(old), materials)
    if (!data) continue
    putNode(mesh, leafNode('VMeshData', data))
    meshes.set(nameCrc(mesh.name), nameCrc((mesh.name = ownName(job, mesh.name))))
  }
  for (const {folder} of partsIn(root)) {
    for (const [leaf, holder] of leavesBelow(folder)) {
      const data = /^(vmeshref|vwiredata)$/i.test(leaf.name) && withCrcs(dataOfLeaf(leaf), [4], meshes)
      if (!data) continue
      putNode(holder, leafNode(leaf.name, data))
      copy?.changedParts.add(folder)
    }
  }
}

/** Gives a copied model materials of its own in the place of those that show a texture. */
function adoptMaterials(draft: AssetDraft, users: UtfFolder[], texture: string): void {
  const {root, job} = draft
  const renamed = new Map<number, number>()
  for (const [old, library] of inLibraries(root, 'Material library')) if (users.includes(old)) removeNode(library, old)
  for (const [old, library] of inLibraries(root, 'Texture library'))
    if (sameName(old.name, texture)) removeNode(library, old)
  const library = openFolder(root, 'Material library')
  for (const user of users) {
    const material = putNode(library, {...copyOfNode(user), name: ownName(job, user.name)})
    for (const leaf of textureLeavesOf(material))
      if (sameName(textIn(dataOfLeaf(leaf)), texture)) putNode(material, textLeaf(leaf.name, ownName(job, texture)))
    for (const [animation] of inLibraries(root, 'MaterialAnim'))
      if (sameName(animation.name, user.name)) animation.name = material.name
    renamed.set(nameCrc(user.name), nameCrc(material.name))
  }
  putNode(library, integerLeaf('Material count', foldersIn(library).length))
  useMaterials(draft, renamed)
}

function repaintCopy(draft: AssetDraft, libraries: UtfRoot[], name: Placed<string>, picture: Placed<string>): void {
  const {root, job, mismatch} = draft
  const materials = materialsInUse(root, libraries)
  const known = [...new Set(materials.flatMap(texturesNamedBy))]
  const texture = known.find((each) => sameName(each, name.value) || sameName(each, ownName(job, name.value)))
  if (texture === undefined) {
    const hint = libraries.length > 0 ? '' : 'If its materials are in a `.mat`, name that under `libraries`.'
    return mismatch(
      name.place,
      `This model shows no texture ${quote(name.value)}.`,
      `${fixAmong(name.value, known) ?? ''} ${hint}`.trim(),
    )
  }
  adoptMaterials(
    draft,
    materials.filter((each) => texturesNamedBy(each).some((other) => sameName(other, texture))),
    texture,
  )
  putTexture(draft, ownName(job, texture), picture)
}

function repaint(draft: AssetDraft, name: Placed<string>, picture: Placed<string>, known: string[]): void {
  const {root, job} = draft
  const isDrawn = inLibraries(root, 'Material library').length + inLibraries(root, 'VMeshLibrary').length > 0
  const near = didYouMean(name.value, known) ?? didYouMean(`${name.value}.tga`, known)
  if (!known.some((each) => sameName(each, name.value)) && (isDrawn || near))
    job.report({
      rule: 'no-effect',
      severity: 'warning',
      place: name.place,
      text: `Nothing in this file shows a texture ${quote(name.value)}, so it is added as a new one.`,
      fix:
        near ??
        fixAmong(name.value, known) ??
        'To repaint every model that shows it, patch the `.mat` that has it. To repaint one, make a copy with `from`.',
    })
  putTexture(draft, name.value, picture)
}

export function paint(draft: AssetDraft, paintings: Painting[]): void {
  const {root, copy, mismatch} = draft
  const materials = copy
    ? materialsInUse(root, copy.libraries)
    : inLibraries(root, 'Material library').map(([each]) => each)
  const held = copy ? [] : inLibraries(root, 'Texture library').map(([{name}]) => name)
  const known = [
    ...new Map([...materials.flatMap(texturesNamedBy), ...held].map((name) => [name.toLowerCase(), name])).values(),
  ]
  for (const {
    picture,
    name = known.length === 1 ? {value: known[0] as string, place: picture.place} : undefined,
  } of paintings) {
    if (!name)
      mismatch(
        picture.place,
        'It is not clear which texture this picture is for.',
        `Write \`{${known[0] ?? 'name.tga'}: ${picture.value}}\`. ${fixAmong('', known) ?? ''}`.trim(),
      )
    else if (copy) repaintCopy(draft, copy.libraries, name, picture)
    else repaint(draft, name, picture, known)
  }
}
