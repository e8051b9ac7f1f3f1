// What Modwright's own packages share. None of it is public: it changes with them, in any release.
export {applyPatch} from './patch/apply-patch.ts'
export {writePatch} from './patch/write-patch.ts'
export {sameValues, sectionSignature} from './same-values.ts'
export {unresolvedTags, unwritable} from './text/unwritable.ts'
export {Entry, Section, placeOfValue} from './tree.ts'
export {commentsOf} from './yaml/to-yaml.ts'
