// What Modwright's own packages share. None of it is public: it changes with them, in any release.
export {checkSurface} from './check-surface.ts'
export {animationsOf, hardpointsOf, partsOf} from './contents.ts'
export {Container} from './container.ts'
export {surfacesOf, type Surfaces} from './materials.ts'
export {texturesOf} from './texture/textures.ts'
export {effectsOf, type Effect, nodeTextsOf} from './particles.ts'
