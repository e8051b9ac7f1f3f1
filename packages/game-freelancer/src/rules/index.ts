import {missingLetters} from './texts/missing-letters.ts'
import {assetConverted} from './models/asset-converted.ts'
import {missingAudio} from './models/missing-audio.ts'
import {baseFileOfAnother} from './bases/base-file-of-another.ts'
import {baseInWrongSystem} from './bases/base-in-wrong-system.ts'
import {baseNameDiffers} from './bases/base-name-differs.ts'
import {baseWithoutMbase} from './bases/base-without-mbase.ts'
import {factionWeights} from './bases/faction-weights.ts'
import {fixtureTwice} from './bases/fixture-twice.ts'
import {hostileGuest} from './bases/hostile-guest.ts'
import {knowledgeRevealsNothing} from './bases/knowledge-reveals-nothing.ts'
import {nowhereToDock} from './bases/nowhere-to-dock.ts'
import {npcAffiliation} from './bases/npc-affiliation.ts'
import {npcNeverAppears} from './bases/npc-never-appears.ts'
import {npcOfAnotherBase} from './bases/npc-of-another-base.ts'
import {reputationThreshold} from './bases/reputation-threshold.ts'
import {roomOfBase} from './bases/room-of-base.ts'
import {rumorStage} from './bases/rumor-stage.ts'
import {shipsWithoutDealer} from './bases/ships-without-dealer.ts'
import {tooManyShips} from './bases/too-many-ships.ts'
import {unknownMarker} from './bases/unknown-marker.ts'
import {unreachableRoom} from './bases/unreachable-room.ts'
import {ammoWithoutLoot} from './equipment/ammo-without-loot.ts'
import {loadoutOfAnotherShip} from './equipment/loadout-of-another-ship.ts'
import {noEngine} from './equipment/no-engine.ts'
import {notAHull} from './equipment/not-a-hull.ts'
import {notLootable} from './equipment/not-lootable.ts'
import {soldForNothing} from './equipment/sold-for-nothing.ts'
import {wrongMount} from './equipment/wrong-mount.ts'
import {missionScope} from './missions/mission-scope.ts'
import {triggerNeverFires} from './missions/trigger-never-fires.ts'
import {accessoryHardpoint} from './models/accessory-hardpoint.ts'
import {damagedModel, textureSize} from './models/damaged-model.ts'
import {wrongEffectCrc} from './models/effect-crc.ts'
import {gunWithoutMuzzle} from './models/gun-without-muzzle.ts'
import {materialClash} from './models/material-clash.ts'
import {missingMaterial} from './models/missing-material.ts'
import {nozzleCount} from './models/nozzle-count.ts'
import {skeletonMismatch} from './models/skeleton-mismatch.ts'
import {unknownAnimation} from './models/unknown-animation.ts'
import {unknownHardpoint} from './models/unknown-hardpoint.ts'
import {unknownPart} from './models/unknown-part.ts'
import {duplicateNickname} from './references/duplicate-nickname.ts'
import {hashCollision} from './references/hash-collision.ts'
import {missingFile} from './references/missing-file.ts'
import {removedButUsed} from './references/removed-but-used.ts'
import {unknownReference} from './references/unknown-reference.ts'
import {wrongFileKind} from './references/wrong-file-kind.ts'
import {givenTwice} from './roles/given-twice.ts'
import {incompleteThing, usualPartMissing} from './roles/incomplete-thing.ts'
import {strayKey} from './roles/stray-key.ts'
import {unusualNumber, unusualWord} from './roles/unusual-values.ts'
import {valuesDisagree} from './roles/values-disagree.ts'
import {wrongRole} from './roles/wrong-role.ts'
import type {FreelancerRule} from './rule.ts'
import {duplicateEntity} from './scenes/duplicate-entity.ts'
import {lateEvent} from './scenes/late-event.ts'
import {monitorWithoutCamera} from './scenes/monitor-without-camera.ts'
import {oneSceneEntity} from './scenes/one-scene-entity.ts'
import {sceneCategory} from './scenes/scene-category.ts'
import {sceneConstant} from './scenes/scene-constant.ts'
import {sceneHardpoint} from './scenes/scene-hardpoint.ts'
import {sceneKey} from './scenes/scene-key.ts'
import {sceneNotChecked} from './scenes/scene-not-checked.ts'
import {sceneStructure} from './scenes/scene-structure.ts'
import {sceneSyntax} from './scenes/scene-syntax.ts'
import {sceneTarget} from './scenes/scene-target.ts'
import {severalMonitors} from './scenes/several-monitors.ts'
import {spotCone} from './scenes/spot-cone.ts'
import {tooManyLights} from './scenes/too-many-lights.ts'
import {constraintRules} from './schema/constraints.ts'
import {lostHeader} from './schema/lost-header.ts'
import {missingKey} from './schema/missing-key.ts'
import {orphanSection} from './schema/orphan-section.ts'
import {repeatedKey} from './schema/repeated-key.ts'
import {unknownChoice} from './schema/unknown-choice.ts'
import {unknownKey} from './schema/unknown-key.ts'
import {unknownSection} from './schema/unknown-section.ts'
import {valueCount} from './schema/value-count.ts'
import {valueType} from './schema/value-type.ts'
import {cannotDerive} from './sources/cannot-derive.ts'
import {damagedFile} from './sources/damaged-file.ts'
import {invalidSource} from './sources/invalid-source.ts'
import {longLine} from './sources/long-line.ts'
import {notChecked} from './sources/not-checked.ts'
import {patchMismatch} from './sources/patch-mismatch.ts'
import {unloadedFile} from './sources/unloaded-file.ts'
import {unwritableValue} from './sources/unwritable-value.ts'
import {bribePlaceholder} from './texts/bribe-placeholder.ts'
import {doubledPercent} from './texts/doubled-percent.ts'
import {frcSlot} from './texts/frc-slot.ts'
import {infocardNotPaired} from './texts/infocard-not-paired.ts'
import {malformedRdl} from './texts/malformed-rdl.ts'
import {rdlStyle} from './texts/rdl-style.ts'
import {textIds} from './texts/text-ids.ts'
import {textNotShown} from './texts/text-not-shown.ts'
import {unknownText} from './texts/unknown-text.ts'
import {brokenPatrol} from './universe/broken-patrol.ts'
import {crookedLane} from './universe/crooked-lane.ts'
import {encounterNotDeclared} from './universe/encounter-not-declared.ts'
import {encounterWithoutFormation} from './universe/encounter-without-formation.ts'
import {encounterWithoutShip} from './universe/encounter-without-ship.ts'
import {factionWithoutEncounter} from './universe/faction-without-encounter.ts'
import {factionWithoutProperties} from './universe/faction-without-properties.ts'
import {incompleteObject} from './universe/incomplete-object.ts'
import {jumpTarget} from './universe/jump-target.ts'
import {knowledgeTarget} from './universe/knowledge-target.ts'
import {laneRingsAgree} from './universe/lane-rings-agree.ts'
import {misplacedObject} from './universe/misplaced-object.ts'
import {oneWayJump} from './universe/one-way-jump.ts'
import {patrolWithoutPath} from './universe/patrol-without-path.ts'
import {routeWithoutStart} from './universe/route-without-start.ts'
import {sharedMapPosition} from './universe/shared-map-position.ts'
import {systemWithoutRoute} from './universe/system-without-route.ts'
import {tooManyJumps} from './universe/too-many-jumps.ts'
import {unreachableSystem} from './universe/unreachable-system.ts'
import {zoneNotInSystem} from './universe/zone-not-in-system.ts'
import {zoneSize} from './universe/zone-size.ts'

export const rules: readonly FreelancerRule[] = [
  cannotDerive,
  damagedFile,
  invalidSource,
  longLine,
  notChecked,
  patchMismatch,
  unloadedFile,
  unwritableValue,
  lostHeader,
  missingKey,
  orphanSection,
  repeatedKey,
  unknownChoice,
  unknownKey,
  unknownSection,
  valueCount,
  valueType,
  ...constraintRules,
  incompleteThing,
  usualPartMissing,
  strayKey,
  wrongRole,
  valuesDisagree,
  unusualNumber,
  unusualWord,
  givenTwice,
  duplicateNickname,
  hashCollision,
  missingFile,
  removedButUsed,
  unknownReference,
  wrongFileKind,
  bribePlaceholder,
  doubledPercent,
  frcSlot,
  infocardNotPaired,
  malformedRdl,
  rdlStyle,
  textIds,
  textNotShown,
  unknownText,
  encounterNotDeclared,
  encounterWithoutFormation,
  encounterWithoutShip,
  factionWithoutEncounter,
  jumpTarget,
  knowledgeTarget,
  laneRingsAgree,
  zoneNotInSystem,
  zoneSize,
  factionWithoutProperties,
  incompleteObject,
  patrolWithoutPath,
  routeWithoutStart,
  systemWithoutRoute,
  tooManyJumps,
  oneWayJump,
  unreachableSystem,
  sharedMapPosition,
  misplacedObject,
  crookedLane,
  brokenPatrol,
  missionScope,
  triggerNeverFires,
  wrongMount,
  loadoutOfAnotherShip,
  noEngine,
  notAHull,
  notLootable,
  ammoWithoutLoot,
  soldForNothing,
  fixtureTwice,
  baseFileOfAnother,
  baseInWrongSystem,
  baseNameDiffers,
  baseWithoutMbase,
  factionWeights,
  hostileGuest,
  knowledgeRevealsNothing,
  nowhereToDock,
  npcAffiliation,
  npcNeverAppears,
  npcOfAnotherBase,
  reputationThreshold,
  roomOfBase,
  rumorStage,
  shipsWithoutDealer,
  tooManyShips,
  unknownMarker,
  unreachableRoom,
  accessoryHardpoint,
  wrongEffectCrc,
  skeletonMismatch,
  unknownAnimation,
  unknownHardpoint,
  damagedModel,
  gunWithoutMuzzle,
  materialClash,
  missingMaterial,
  missingAudio,
  missingLetters,
  assetConverted,
  textureSize,
  unknownPart,
  nozzleCount,
  duplicateEntity,
  lateEvent,
  monitorWithoutCamera,
  oneSceneEntity,
  sceneCategory,
  sceneConstant,
  sceneHardpoint,
  sceneKey,
  sceneNotChecked,
  sceneStructure,
  sceneSyntax,
  sceneTarget,
  severalMonitors,
  spotCone,
  tooManyLights,
]
