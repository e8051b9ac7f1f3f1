import {top, type At, type Container} from './container.ts'

/** The children of each folder of a name that the model has, at its top or in one of its parts. */
export function inFoldersNamed(utf: Container, name: string): At[] {
  const found = utf.children(utf.child(top, name))
  for (let part = utf.first(top); part !== 0; part = utf.next(part)) utf.children(utf.child(part, name), found)
  return found
}

/** Of the model itself, and of each of its parts. */
export function hardpointsOf(utf: Container): string[] {
  const hardpoints: At[] = []
  inFoldersNamed(utf, 'hardpoints').forEach((kind) => utf.children(kind, hardpoints))
  return hardpoints.map((hardpoint) => utf.name(hardpoint))
}

export function animationsOf(utf: Container): string[] {
  return utf.children(utf.child(utf.child(top, 'animation'), 'script')).map((script) => utf.name(script))
}

/** Those of a compound model. A model in one piece has none. */
export function partsOf(utf: Container): string[] {
  return utf
    .children(utf.child(top, 'cmpnd'))
    .map((part) => utf.text(utf.child(part, 'object name')))
    .filter(Boolean)
}
