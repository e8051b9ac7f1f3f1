// What Modwright's own packages share. None of it is public: it changes with them, in any release.
export {checkSurface} from './check-surface.ts'
export {animationsOf, hardpointsOf, partsOf} from './contents.ts'
export {Container, top} from './container.ts'
export {namesTexture, surfacesOf, vertexSize, type Surfaces} from './materials.ts'
export {treeOf} from './from-utf.ts'
export {
  copyOfNode,
  dataAt,
  dataOfLeaf,
  floatLeaf,
  floatsIn,
  folderAt,
  folderNode,
  foldersIn,
  integerLeaf,
  leafNode,
  leavesBelow,
  nodeAt,
  openFolder,
  putNode,
  removeNode,
  textIn,
  textLeaf,
  type Parent,
} from './nodes.ts'
export {isOpaque, type Image} from './texture/image.ts'
export {readPicture, toPng} from './texture/picture.ts'
export {mipmapsOf, nearestPowerOfTwo, scaled} from './texture/scale.ts'
export {pictureOf, textureNode, texturesOf} from './texture/textures.ts'
export {toUtf} from './to-utf.ts'
export {effectsOf, type Effect, nodeTextsOf} from './particles.ts'
