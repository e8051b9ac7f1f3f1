// What Modwright's own packages share. None of it is public: it changes with them, in any release.
export {applyPatch} from './patch/apply-patch.ts'
export {unresolvedTags, unwritable} from './text/unwritable.ts'
export {Entry, Section, placeOfValue} from './tree.ts'
