import type {IniEntry, IniRoot, IniSection} from './tree.ts'

export function entrySignature({key, values}: IniEntry): string {
  return `${key.toLowerCase()}=${values.join('\0')}`
}

export function sectionSignature({name, children}: IniSection): string {
  return [name.toLowerCase(), ...children.map(entrySignature)].join('\n')
}

/** Whether two files say the same to the game, whatever their comments and spacing. */
export function sameValues(left: IniRoot, right: IniRoot): boolean {
  const [ours, theirs] = [left.children, right.children]
  return (
    ours.length === theirs.length &&
    ours.every((section, index) => sectionSignature(section) === sectionSignature(theirs[index] as IniSection))
  )
}
