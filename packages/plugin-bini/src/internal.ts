// What Modwright's own packages share. None of it is public: it changes with them, in any release.
export {eachSection} from './from-bini.ts'
export {pinTypes} from './pin-types.ts'
export {whyNotBini} from './to-bini.ts'

export {skimBini, type Picker} from './skim-bini.ts'
export {EntryLayout, tapeToBini} from './tape-to-bini.ts'
