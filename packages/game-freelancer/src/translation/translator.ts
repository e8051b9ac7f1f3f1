import {
  patiently,
  theGame,
  type Amendments,
  type Dictionary,
  type Translatable,
  type Translated,
  type Translator,
  type World,
} from '@modwright/core/internal'
import {dataIn, listedSlots, modelOf, startupFile, type DllAmendment} from '@modwright/freelancer-model/internal'
import {compileCards, fromRdl, longestName, Text} from '@modwright/plugin-dll/internal'
import {compareText, isNumeric, once, pushTo, quote} from '@modwright/source/internal'
import {VFile} from 'vfile'
import {missingLetters} from '../rules/texts/missing-letters.ts'
import {hasWords, phrasesOf, type Phrase} from './phrases.ts'
import {placeholderFault, withValues} from './placeholders.ts'
import {labelsOfBase, withRuns} from './runs.ts'

function dllsOf(world: World): string[] {
  const startup = world.file(startupFile)
  const required = (startup && dataIn(startup, 'requiredDlls')) ?? []
  return [...(listedSlots(world) ?? []), ...required].map(({path}) => path)
}

/** A name that is made from a template may fill the place of an expression in a card. */
const namesAmong = (phrases: Phrase[]): Map<string, Phrase> =>
  new Map(phrases.flatMap((each) => (each.form === 'name' && each.own ? [[each.value, each]] : [])))

/** A cell or a var may be a word, and a nickname or a number is none. */
const isWord = (value: string): boolean => hasWords(value) && !isNumeric(value) && !/_|\$\(/.test(value)

function textsOf(world: World, withGame: boolean): Translatable[] {
  // In the order of the sources, which keeps a thing's texts together.
  const order = ({where = '~'}: Phrase): string => where.replace(/\d+$/, (line) => line.padStart(9, '0'))
  const phrases = phrasesOf(world, dllsOf(world), withGame).sort((left, right) =>
    compareText(order(left), order(right)),
  )
  const names = namesAmong(phrases)
  return phrases.flatMap((phrase) => {
    const {form, text, values, about, where, owner} = phrase
    const words: Translatable[] = []
    const add = (word: string, what: string): string => (
      names.has(word) || words.push({text: word, about: what, where, owner}),
      word
    )
    if (form === 'runs')
      withRuns(text, (word, isLabel) =>
        add(word, isLabel ? `the label ${word} in the table of a ship's figures` : about),
      )
    for (const [expression, value] of Object.entries(values))
      if (isWord(value)) add(value, `what stands for $(${expression}) in ${about}`)
    return form === 'runs' ? words : [{text, about, where, owner}, ...words]
  })
}

class Translation {
  private readonly names: Map<string, Phrase>
  private readonly labels = once(() => labelsOfBase(this.world, dllsOf(this.world)))
  private hasSeenLetters = false

  constructor(
    private readonly world: World,
    phrases: Phrase[],
    private readonly dictionary: Dictionary,
  ) {
    this.names = namesAmong(phrases)
  }

  /** Nothing, if it stays as it is. */
  async of(phrase: Phrase): Promise<string | undefined> {
    if (phrase.form === 'runs')
      return withRuns(phrase.text, (words, isLabel) => (isLabel ? this.label(words, phrase) : this.word(words, phrase)))
    const {found, text} = this.filled(phrase) ?? {}
    if (!found || text === undefined) return undefined
    const refuse = (problem: string, fix?: string): undefined =>
      void found.report({rule: 'invalid-translation', text: problem, fix})
    if (phrase.form === 'name')
      return text.length > longestName ? refuse('A name may have at most 65,535 characters.') : text
    if (phrase.form === 'card')
      return this.dictionary.remember(`${phrase.text}\0${text}`, () => this.compiled(phrase, text, refuse))
    const problem = fromRdl(phrase.value).problem ? undefined : fromRdl(text).problem?.text
    return problem
      ? refuse(
          `This translation breaks the markup: ${problem}.`,
          'Translate only what stands between <TEXT> and </TEXT>.',
        )
      : text
  }

  private filled(phrase: Phrase): {found: Translated; text: string} | undefined {
    const {text, owner, values} = phrase
    const found = this.dictionary.find(text, owner, owner === theGame)
    const fault = found && placeholderFault(text, found.text)
    if (fault) found.report({rule: 'invalid-translation', ...fault})
    if (!found || fault) return undefined
    this.checkLetters(found)
    return {
      found,
      text: withValues(found.text.replace(/\r\n/g, '\n'), values, (value) =>
        value !== phrase.value && (this.names.has(value) || isWord(value)) ? this.word(value, phrase) : value,
      ),
    }
  }

  private word(words: string, {owner}: Phrase): string {
    const name = this.names.get(words)
    return (name ? this.filled(name) : this.dictionary.find(words, owner))?.text ?? words
  }

  private label(words: string, {owner}: Phrase): string {
    const ofBase = this.labels().get(words)
    return this.dictionary.find(words, owner, ofBase !== undefined)?.text ?? ofBase ?? words
  }

  private async compiled(
    {own, value}: Phrase,
    markdown: string,
    refuse: (problem: string, fix?: string) => undefined,
  ): Promise<string | undefined> {
    const job = own && this.world.settings.plugins.length > 0 ? await patiently(() => own.file.view().job) : undefined
    // The line break keeps a text that ends in `.md` from being taken for a path.
    const [file, card] = [new VFile(), new Text('card', `${markdown}\n`, undefined, own?.place ?? 0)]
    await compileCards(
      [card],
      file,
      () => undefined,
      (_, place) => job?.plugins.forCard(undefined, place) ?? {plugins: []},
    )
    const [problem] = file.messages
    if (problem) return refuse(`This translation breaks the markup. ${problem.reason}`, problem.note)
    const stars = (rdl: string): number => rdl.split('*').length
    return stars(card.value) > stars(value) && !markdown.includes('\\*')
      ? refuse(
          'This translation breaks the markup: a `*` has no partner, and players would see it.',
          'Put `**` or `*` right before and right after the words, with no space between.',
        )
      : card.value
  }

  private checkLetters({text, report}: Translated): void {
    const [letter] = (!this.hasSeenLetters && /(?!\p{Script=Latin}|\p{Script=Common})\p{L}/u.exec(text)) || []
    if (letter === undefined) return
    this.hasSeenLetters = true
    const fonts = modelOf(this.world).sections('fonts', 'truetype')
    if (!fonts.some((font) => font.get('font')?.key === 'agency fb')) return
    report({
      rule: missingLetters.id,
      text: `The game's font Agency FB has no ${quote(letter)}, nor any other letter of that script. ${missingLetters.effect}`,
      fix: 'Players need a copy of the game in this language. Or they install a font that has these letters, such as Agency FB Cyrillic, and name it in place of Agency FB in DATA/FONTS/fonts.ini and rich_fonts.ini. Tell them so, and turn this rule off.',
    })
  }
}

async function translate(world: World, linked: Amendments, dictionary: Dictionary): Promise<Amendments> {
  const phrases = phrasesOf(world, dllsOf(world), dictionary.coversGame)
  const translation = new Translation(world, phrases, dictionary)
  const [ofSources, inDlls] = [new Map<string, string>(), new Map<string, DllAmendment>()]
  for (const phrase of phrases) {
    const {table, value, dll} = phrase
    const text = await translation.of(phrase)
    if (text === undefined || text === value) continue
    if (dll) pushTo(inDlls, dll[0].toLowerCase(), [table, dll[1], text])
    else ofSources.set(table + value, text)
  }
  const amendments: Amendments = new Map()
  for (const [path, amendment] of linked) {
    const texts = Array.isArray(amendment) ? (amendment as DllAmendment) : undefined
    const translated = texts?.map(([table, number, value, framing]) => [
      table,
      number,
      ofSources.get(table + value) ?? value,
      framing,
    ])
    amendments.set(path, translated ? [...translated, ...(inDlls.get(path.toLowerCase()) ?? [])] : amendment)
    inDlls.delete(path.toLowerCase())
  }
  for (const [path, texts] of inDlls) amendments.set(world.view.spell(path), texts)
  return amendments
}

export const translator: Translator = {textsOf, translate}
