import type {PluginTagged} from '@modwright/core'
import type {Context} from '../context.ts'

export const wordingOf = ({world}: Context, name: PluginTagged | undefined): string | undefined =>
  name?.tag === 'text' ? world.nameOf(name.text) : name?.text

/** The text that a key of a new section has, for another key that is to share its id. */
export const sameText = (
  {tag}: Context,
  text: PluginTagged,
  heading: string,
  nickname: string,
  key: string,
): PluginTagged => (text.tag === 'text' ? text : tag('text', `${heading}/${nickname.toLowerCase()}/${key}`))

/** The card of a thing that has none: that of its original would tell of another. */
export function titleCard(context: Context, name: PluginTagged | undefined): PluginTagged {
  const title = (wordingOf(context, name) ?? '')
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .replaceAll('>', '&gt;')
  const centred = `<TRA data="1" mask="1" def="-2"/><JUST loc="center"/><TEXT>${title}</TEXT><PARA/>`
  return context.tag('rdl', `<RDL><PUSH/>${centred}<POP/></RDL>`)
}

/** A name that is made of another, as a ring's is of its planet's. */
export const nameAfter = (
  context: Context,
  name: PluginTagged | undefined,
  make: (wording: string) => string,
): PluginTagged => context.tag('name', make(wordingOf(context, name) ?? ''))
