// What Modwright's own packages share. None of it is public: it changes with them, in any release.
export {Atlas} from './atlas/atlas.ts'
export {Entity, fieldsOf, inBase, partsOf, recordOf, textIdsOf, type Kind} from './atlas/entities/entity.ts'
export {anyItem, EntitySet, matches} from './atlas/entity-set.ts'
export {placedTexts} from './atlas/own-texts.ts'
export {Registry, type Picture} from './atlas/registry.ts'
export {numberOf, type SourceLine, type Vector} from './atlas/section.ts'
export {inMarkup} from './atlas/strings.ts'
export {gamePath, startOf} from './engine/game-path.ts'
export {bankLeafName, effectCrc, nameCrc, nicknameHash} from './engine/hashes.ts'
export {howToLift, limitOf, limitsShape, wordsOf, wordsShape} from './engine/limits.ts'
export {hostile} from './engine/reputation.ts'
export {distance, Spheres, type Point} from './engine/spheres.ts'
export {visitFlags} from './engine/visit-flags.ts'
export {words} from './engine/words.ts'
export {addLines, addSection, addSections, type NewLine, type NewSection} from './model/additions.ts'
export type {DllAmendment, IniAmendment} from './model/amendments.ts'
export {cargoReads, carrierOf, dropOf, equipmentNamed, equipmentReads, mountedOn} from './model/cargo.ts'
export {areOfTwoMods, cutOf, removalByAnotherMod, removalsOf, startOfFile, takesAway} from './model/causes.ts'
export {
  dllPathsIn,
  firstDll,
  listedSlots,
  ownDllName,
  retailSlots,
  unloadedPatches,
  type Slot,
} from './model/dll-slots.ts'
export {drawnReads, drawnThings, type Library} from './model/drawn.ts'
export {
  dataIn,
  dataOf,
  firstKeptEntry,
  keep,
  nextKeptEntry,
  textMark,
  type DllContents,
  type FileData,
  type KeptSection,
  type ScenePart,
  type TextRequest,
} from './model/file-data.ts'
export {GameModel} from './model/game-model.ts'
export {checkOnAny, checkOnModel, hullOf, modelReads, onceEach, propNamed} from './model/hardpoints.ts'
export {landmarksOf} from './model/landmarks.ts'
export {Model, modelOf} from './model/model.ts'
export {definerOf, readsOf} from './model/naming.ts'
export {
  alsoReads,
  mbaseOf,
  membersOf,
  objectsOfBase,
  objectsOfBases,
  placeReads,
  systemFile,
  systemFiles,
  type Reads,
} from './model/places.ts'
export {SectionRecord, type Token} from './model/record.ts'
export {consequences, failingReferences, usersOf, type Reference} from './model/references.ts'
export type {Report} from './model/report.ts'
export {
  doubtfulNamesIn,
  labelOf,
  loadedKinds,
  removedNames,
  scopeOf,
  unknownNamesIn,
  usersOfNames,
  type NameReference,
} from './model/resolve.ts'
export {dealers, roomReads, roomsIn, roomsOf, type Room} from './model/rooms.ts'
export {axisOf, endsOf, routeEnds} from './model/routes.ts'
export {saleReads, salesIn, shipsOnSale} from './model/sales.ts'
export {
  catalogues,
  hasModel,
  readScene,
  setsOfScenes,
  userProperty,
  type Scene,
  type SceneEntity,
  type SceneEvent,
} from './model/scene.ts'
export {allSectionsIn, sectionsIn, touchedIn, type Group} from './model/sections.ts'
export {sharingAHash} from './model/shared-hashes.ts'
export {hasSphere, holds, objectsIn, radiusOf, solarOf, spaceReads, typeOf, zoneAround} from './model/space.ts'
export {distinctSpawnsIn, spawnReads, spawnsIn, systemsWithSpawns, type Spawn} from './model/spawns.ts'
export {storyOf, storyReads} from './model/story.ts'
export {meantBy, suggestName} from './model/suggest-name.ts'
export {keyOfMod, keysMeantBy, splitKey} from './model/text-keys.ts'
export {ownTextsOf, Texts, type OwnText, type PlacedTexts} from './model/texts.ts'
export {howCommon, type Habits, type Spread} from './roles/habit.ts'
export {demandsOf, lackOf, meetsDemands, usualLines} from './roles/key-faults.ts'
export {byKey, expectedKeys, isLinked, nameOf, type Part, type Readable, type Role} from './roles/role.ts'
export {
  describedRoles,
  habitsOf,
  hasRole,
  idOf,
  readable,
  readsOfRoles,
  roleNamed,
  rolesFor,
  rolesOf,
} from './roles/roles.ts'
export {eachSceneNumber, sceneHabits} from './roles/scene-habits.ts'
export {causesOf, filesWith, setOfRole, suspectsIn, thingsIn} from './roles/suspects.ts'
export {distinctRows, oddityIn, oddNumber, valueHabitsOf, type Oddity, type ValueHabits} from './roles/value-faults.ts'
export {allKinds} from './schema/all-kinds.ts'
export {fewestInBini} from './schema/bini-counts.ts'
export type {Constraint} from './schema/constraint.ts'
export {evidenceFor, fileConstraints, sectionBelow, sectionConstraints} from './schema/constraints.ts'
export {contents, type ContentName} from './schema/contents.ts'
export {describeValues} from './schema/describe.ts'
export {extension} from './schema/extension.ts'
export {guessedKind, guessKind} from './schema/guess-kind.ts'
export {keyNotes} from './schema/key-notes.ts'
export {keyOf, type Key} from './schema/keys.ts'
export {kindsBelow, setsDefinedBy} from './schema/lineage.ts'
export {agreedReading, readAsFor, readersIn} from './schema/read-as.ts'
export {roots, routeTablesBeside, startupFile} from './schema/roots.ts'
export {
  belongingIn,
  keyIn,
  Schema,
  schemaFor,
  valueAt,
  valuesOf,
  type KeySchema,
  type KindSchema,
  type SectionSchema,
} from './schema/schema.ts'
export {setOf, sets, type SetName} from './schema/sets.ts'
export {siteKey, siteOf, type Site} from './schema/site.ts'
export {refers, type Value} from './schema/values.ts'
export {writtenForm} from './world/section-view.ts'
export {scannedWorldOf, worldForGenerators} from './world/world-view.ts'
