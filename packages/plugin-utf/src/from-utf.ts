import {PlacedNode, placeOfByte, type Place} from '@modwright/source/internal'
import {nodeSize, top, type At, type Container} from './container.ts'
import type {UtfNode, UtfRoot} from './tree.ts'

class Named extends PlacedNode {
  constructor(
    readonly name: string,
    public place: Place,
  ) {
    super()
  }

  protected endPlace(): Place {
    return this.place - nodeSize
  }
}

export function treeOf(utf: Container): UtfRoot {
  const nodeAt = (at: At): UtfNode => {
    const node = new Named(utf.name(at), placeOfByte(utf.treeOffset + at))
    return utf.isFolder(at)
      ? Object.assign(node, {type: 'folder' as const, children: utf.children(at).map(nodeAt)})
      : Object.assign(node, {type: 'leaf' as const, offset: utf.offsetOf(at), size: utf.sizeOf(at)})
  }
  return {type: 'root', children: utf.children(top).map(nodeAt)}
}
