import {defaultCodePage, lackingCharacter, quote, type Diagnostic} from '@modwright/source/internal'
import {isLuaName} from './text/to-text.ts'
import type {ThnRoot, ThnValue} from './tree.ts'

/** What a scene cannot hold. Only bytecode can have a global whose name is no Lua name. */
export function unwritable(root: ThnRoot, form: 'text' | 'bytecode', codePage = defaultCodePage): Diagnostic[] {
  const diagnostics: Diagnostic[] = []
  const refuse = ({place = 0}: ThnValue, text: string, fix?: string): void => {
    diagnostics.push({rule: 'unwritable-value', place, text, fix})
  }
  const checkName = (node: ThnValue, name: string): void => {
    if (form === 'text' && !isLuaName(name)) refuse(node, `${quote(name)} is not a name that Lua can read.`)
  }
  const checkText = (node: ThnValue, text: unknown): void => {
    const character = typeof text === 'string' ? lackingCharacter(text, codePage) : undefined
    if (character === undefined) return
    const fix = 'Use another character, or set `codepage:` in mod.yaml to that of your game.'
    refuse(node, `Code page ${codePage} has no ${quote(character)}, so the game could not read it.`, fix)
  }
  const visit = (node: ThnValue): void => {
    checkText(node, node.key)
    if (node.type === 'table' || node.type === 'sum') node.children.forEach(visit)
    else if (node.type === 'name') checkName(node, node.value)
    else if (node.type === 'string') checkText(node, node.value)
    else if (node.type === 'number' && Number.isNaN(node.value)) refuse(node, 'This is not a number.')
  }
  for (const global of root.children) {
    checkName(global, String(global.key))
    visit(global)
  }
  return diagnostics
}
