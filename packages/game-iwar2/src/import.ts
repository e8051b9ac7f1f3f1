import {statSync} from 'node:fs'
import {haveSameBytes, readFound, type FoundFile, type Importer, type NewFiles} from '@modwright/core/internal'
import type {IniRoot} from '@modwright/plugin-ini'
import {applyPatch, fluxSignature, unwritableInFlux, writePatch} from '@modwright/plugin-ini/internal'
import {hasErrors, limits} from '@modwright/source/internal'
import {VFile} from 'vfile'
import {flux} from './ini.ts'

/** What stands at the top of the game's folder. A mod with none of it mirrors `resource/`, as the game's own zip does. */
const ofGameFolder = /^(resource|streams|movies|mods)(\/|$)|^(flux\.ini|resource\.zip)$/

function gives(source: string, wanted: IniRoot, read: (file: VFile) => IniRoot): boolean {
  const trial = new VFile(source)
  const root = read(trial)
  return (
    trial.messages.length === 0 &&
    unwritableInFlux(root).length === unwritableInFlux(wanted).length &&
    fluxSignature(root) === fluxSignature(wanted)
  )
}

export function holdsAllOf(yaml: string, root: IniRoot): boolean {
  return gives(yaml, root, (file) => flux.yaml.parse(file))
}

/** The ending of a source's name, and its text. Nothing, if YAML cannot hold the file. */
function asYaml(file: VFile, base: VFile | undefined): [suffix: string, text: string] | undefined {
  const root = flux.text.parse(file)
  if (hasErrors(file) || root.children.length === 0) return undefined
  const whole = String(flux.yaml.stringify(root))
  const patch = base && writePatch(flux.text.parse(base), root)
  const isBetter =
    patch &&
    patch.length < whole.length &&
    gives(patch, root, (trial) => applyPatch(flux.text.parse(base), trial, {isFlux: true}))
  return isBetter ? ['.patch.yaml', patch] : holdsAllOf(whole, root) ? ['.yaml', whole] : undefined
}

/** A packed file that is too large to read counts as changed, so that nothing is lost. */
function isSame(found: FoundFile, below: FoundFile): boolean {
  if (!below.member) return haveSameBytes(found.file, below.file)
  const {size} = below.member
  return (
    size === statSync(found.file).size && size <= limits.parsedFileBytes && readFound(below).equals(readFound(found))
  )
}

export const importer: Importer = {
  isWrapper: (name, inside) => !ofGameFolder.test(name) && inside.some((each) => ofGameFolder.test(each)),

  run(mod, base, {keep, codePage}) {
    const prefix = [...mod.keys()].some((key) => ofGameFolder.test(key)) ? '' : 'resource/'
    const open = (found: FoundFile): VFile => new VFile({value: readFound(found), data: {codePage, isCompact: true}})
    const files: NewFiles = {}
    for (const [key, found] of mod) {
      const below = base?.get(prefix + key)
      if (below && isSame(found, below)) continue
      const [suffix = '', text] = (!keep && key.endsWith('.ini') && asYaml(open(found), below && open(below))) || []
      files[`src/${prefix}${found.path}${suffix}`] = text ?? {copyOf: found.file}
    }
    return {files, header: {}, messages: []}
  },
}
