// What Modwright's own packages share. None of it is public: it changes with them, in any release.
export {isBytecode} from './bytecode/layout.ts'
export {constantNames, constantOf, constants, numberOf, type Family} from './constants.ts'
export {field, items} from './tree.ts'
export {unwritable} from './unwritable.ts'
export {entityKeys, eventKeys, groupKeys, isSwitchedOff, otherCameraKey, type KnownKeys} from './keys.ts'
export {sameScene} from './same-scene.ts'
export {quaternion, rotation} from './yaml/geometry.ts'
export {fromBytecode} from './bytecode/from-bytecode.ts'
