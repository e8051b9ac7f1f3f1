// What Modwright's own packages share. None of it is public: it changes with them, in any release.
export {claimIni} from './claim.ts'
export {fluxDialect, needsQuotes, toFlux, unwritableInFlux} from './flux/dialect.ts'
export {indexOf, isUnnumbered, leadersOf, listsOf} from './flux/lists.ts'
export {fluxSignature} from './flux/yaml.ts'
export type {PatchOptions} from './patch/apply-patch.ts'
export {writePatch} from './patch/write-patch.ts'
export {iniParse, iniPatch, iniStringify, iniTables, iniYamlParse, type IniPatchOptions, iniGame} from './plugins.ts'
export {sameValues, sectionSignature} from './same-values.ts'
export {longEntries} from './text/long-lines.ts'
export {unresolvedTags, unwritable} from './text/unwritable.ts'
export {
  copyOfEntry,
  Entry,
  Section,
  listName,
  normalizePluginTree,
  placeOfValue,
  isTagged,
  taggedEntries,
  taggedSections,
  type IniEntry,
  type IniRoot,
  type IniSection,
} from './tree.ts'
export {commentsOf} from './yaml/to-yaml.ts'
export {readItems} from './yaml/declarations.ts'
export {applyLayer, applyPatch, readYamlSource} from './patch/apply-text.ts'
export {attributeEdits} from './attribute-edits.ts'
export {filesBeside} from './read-other.ts'
export {scopeOfEntries} from './formula/section-scope.ts'
export {toYaml} from './yaml/to-yaml.ts'
export {copyOfSection} from './patch/write-edit.ts'
export {readTape} from './tape/read-tape.ts'
export {hasTape, type Tape, type TapeRoot, type TapeSection} from './tape/tape.ts'
export {mergeContributions, undoesLines, type Contribution} from './merge/merge.ts'
export type {Conflict, MergeOptions} from './merge/options.ts'
export {valueKey} from './patch/selector.ts'
