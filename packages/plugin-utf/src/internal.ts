// What Modwright's own packages share. None of it is public: it changes with them, in any release.
export {animationsOf, hardpointsOf, partsOf} from './contents.ts'
export {readTree} from './from-utf.ts'
export {texturesOf} from './texture/textures.ts'
