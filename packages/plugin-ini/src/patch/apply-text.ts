import {andThen, type MaybeAsync, type YamlNode} from '@modwright/source/internal'
import type {VFile} from 'vfile'
import type {IniRoot} from '../tree.ts'
import {changesIn, expandDocument, readDocument} from '../yaml/document.ts'
import {applyChanges, type PatchOptions} from './apply-patch.ts'
import {readOriginals} from './originals.ts'

/** Makes the changes that the text of a patch lists. */
export function applyPatch(root: IniRoot | undefined, patch: VFile, options: PatchOptions = {}): IniRoot {
  return applyChanges(root, changesIn(readDocument(patch, {isPatch: true})), patch, options)
}

/** Reads the sections of a source that is no patch. */
export function readYamlSource(file: VFile, options: PatchOptions): MaybeAsync<IniRoot> {
  const steps = {...options, hasTables: true}
  return expandDocument(readDocument(file, steps), file, steps) as MaybeAsync<IniRoot>
}

/** Makes the changes of a patch in a build, where it may wait for a workbook or another file. `items` stand in for the file's text. */
export function applyLayer(
  root: IniRoot | undefined,
  file: VFile,
  options: PatchOptions,
  items?: YamlNode[],
): MaybeAsync<IniRoot> {
  const steps = {...options, isPatch: true, hasTables: true}
  return andThen(expandDocument(readDocument(file, steps, items), file, steps), (document) => {
    const changes = changesIn(document)
    return andThen(readOriginals(changes, options), (originals) =>
      applyChanges(root, changes, file, {...options, originals}),
    )
  })
}
