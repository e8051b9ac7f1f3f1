import {readdirSync} from 'node:fs'
import path from 'node:path'
import {listFiles, readFound, statOf, unfitForWindows, writeAtomically} from '@modwright/core/internal'
import type {UtfRoot} from '@modwright/plugin-utf'
import {texturesOf, toPng, treeOf} from '@modwright/plugin-utf/internal'
import {asBuffer, attempt, Fault, listed, LooseFiles, report} from '@modwright/source/internal'
import type {VFile} from 'vfile'
import {toGlb} from '../assets/gltf.ts'
import {meshReferenceOf} from '../assets/meshes.ts'
import {hardpointsOn, partsIn} from '../assets/parts.ts'

export const isUtf = (file: VFile): boolean => asBuffer(file.value).toString('latin1', 0, 4) === 'UTF '

/** The libraries beside a model and in each folder above it, up to DATA, and then the rest of those in DATA. */
function* librariesNear(model: string): Generator<UtfRoot> {
  const isLibrary = (name: string): boolean => /\.(mat|txm|vms)$/i.test(name)
  const folders = [path.dirname(model)]
  for (let last = folders[0] as string; !/^data$/i.test(path.basename(last)) && last !== path.dirname(last);)
    folders.push((last = path.dirname(last)))
  const data = folders.find((folder) => /^data$/i.test(path.basename(folder)))
  const near = (data ? folders : folders.slice(0, 1)).flatMap((folder) =>
    readdirSync(folder)
      .filter(isLibrary)
      .sort()
      .map((name) => path.join(folder, name)),
  )
  function* open(files: string[]): Generator<UtfRoot> {
    for (const file of files) {
      const library = statOf(file)?.isFile() ? new LooseFiles().add(file, readFound({path: file, file})) : undefined
      yield (
        (library && attempt(library, 'damaged-file', () => treeOf(asBuffer(library.value)))) ?? {
          type: 'root',
          children: [],
        }
      )
    }
  }
  yield* open(near)
  if (data) yield* open(listFiles(data).flatMap(({file}) => (isLibrary(file) && !near.includes(file) ? file : [])))
}

async function writeGlb(file: VFile, root: UtfRoot, input: string, output: string): Promise<void> {
  if (!partsIn(root).some((part) => meshReferenceOf(part) ?? hardpointsOn(part)[0]))
    throw new Fault(`${file.path} is no rigid model: it has no mesh of a \`.3db\` or a \`.cmp\`, and no hardpoint.`)
  const {bytes, lacking} = await toGlb(path.parse(input).name, root, librariesNear(input))
  if (lacking.length > 0)
    report(file, {
      rule: 'missing-material',
      severity: 'warning',
      place: 0,
      text: `This is written without ${listed(lacking.slice(0, 5))}${lacking.length > 5 ? `, and ${lacking.length - 5} more` : ''}.`,
      fix: "Convert it where it lies among the game's files, or put its `.mat` beside it.",
    })
  writeAtomically(output, bytes)
}

/** One texture may become a file, and any number a folder. */
function writePngs(file: VFile, root: UtfRoot, output: string): void {
  const textures = attempt(file, 'damaged-file', () => texturesOf(root))
  if (!textures) return
  if (textures.length === 0) throw new Fault(`${file.path} has no texture. Those of a ship are in its \`.mat\`.`)
  const isFile = /\.png$/i.test(output)
  if (isFile && textures.length > 1)
    throw new Fault(`${file.path} has ${textures.length} textures. Name a folder for them, with --to png.`)
  for (const texture of textures) {
    const name = `${texture.name.replace(/[^\w .-]|^\./g, '_')}.png`
    writeAtomically(isFile ? output : path.join(output, unfitForWindows(name) ? `_${name}` : name), toPng(texture))
  }
}

/** Writes a model as glTF, or the textures of a model or a library as PNG. Gives the form. */
export async function convertAsset(
  file: VFile,
  input: string,
  output: string,
  to = /\.(glb|png)$/i.exec(output)?.[1]?.toLowerCase(),
): Promise<string> {
  if (to !== 'glb' && to !== 'png')
    throw new Fault('A model can become a .glb, and its textures a .png, or a folder of them with --to png.')
  const root = attempt(file, 'damaged-file', () => treeOf(asBuffer(file.value)))
  if (root && to === 'glb') await writeGlb(file, root, input, output)
  if (root && to === 'png') writePngs(file, root, output)
  return to
}
