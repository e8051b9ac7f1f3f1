// What Modwright's own packages share. None of it is public: it changes with them, in any release.
export {gamePath} from '@modwright/freelancer-model/internal'
export {nicknameHash} from '@modwright/freelancer-model/internal'
export {ownTextsOf} from '@modwright/freelancer-model/internal'
export {decodeBinary, type Decoded} from './decoded.ts'
export {describeKey, describeValue, headingOf, hintFor, type Description} from './describe.ts'
export type {Loaded} from './loaded.ts'
export {meaningOf, type Meaning, type NameMeaning} from './meaning.ts'
export {offerKeys, offerSections, offerSelectors, offerValues, offerWords, type Offer} from './offers.ts'
export {offerInScene} from './scene-offers.ts'
export {titleOf, valueInSection} from './sections.ts'
export {
  allDefinitions,
  definitionsHashed,
  definitionsOf,
  meaningsIn,
  nicknameOf,
  referencesTo,
  usesOfId,
  usesOfTextKey,
  type Nickname,
  type Occurrence,
} from './symbols.ts'
export {ownTextWith, ownTextsByKey} from './texts.ts'
export {LogReader, gameLog, gameProgram, type LogLine} from './game-log.ts'
export {meaningInDeclaration, offerInDeclaration, offerKeysOf} from './declared.ts'
