import {VFile} from 'vfile'
import type {IniRoot} from '../tree.ts'
import {changesIn, readDocument} from '../yaml/document.ts'
import {applyChanges, type PatchOptions} from './apply-patch.ts'

/** Makes the changes that the text of a patch lists. */
export function applyPatch(root: IniRoot | undefined, patch: VFile, options: PatchOptions = {}): IniRoot {
  return applyChanges(root, changesIn(readDocument(patch, {isPatch: true})), patch, options)
}
