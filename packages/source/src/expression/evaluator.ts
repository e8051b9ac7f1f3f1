import type {VFile} from 'vfile'
import {quote, report, type Diagnostic} from '../diagnostics/diagnostic.ts'
import {didYouMean} from '../text/nearest.ts'
import type {Place} from '../text/place.ts'
import {isTrue} from './evaluate.ts'
import {chained, scopeOfValues, type Scope} from './scope.ts'
import {fillTemplate, parseTemplate, textOfTemplate, type Slot, type Template} from './template.ts'
import {areEqual, written, type Value} from './value.ts'

/** Where an expression stands, by the offset of its `$`. */
type PlaceOf = (offset: number) => Place

/** Works out the expressions of one file, with the mod's vars. A line that is used many times has its fault told once. */
export class Evaluator {
  readonly vars: Scope
  private readonly choices: Map<string, string[]>
  private readonly told = new Set<Place>()
  private readonly faulty = new Set<Place>()
  private readonly vetted = new Set<Slot>()

  constructor(
    private readonly file: VFile,
    vars = file.data.vars,
    private readonly faultRule = 'invalid-source',
  ) {
    this.vars = scopeOfValues(vars?.values)
    this.choices = new Map(Object.entries(vars?.choices ?? {}).map(([name, all]) => [name.toLowerCase(), all]))
  }

  /** `wording` is the template of a text as it was typed, before any cell was put in. */
  evaluate(template: Template, scope: Scope | undefined, placeOf: PlaceOf, wording?: Template): Value {
    return fillTemplate(
      template,
      this.withVars(scope, placeOf),
      ({message, fix}, offset) => this.fault(placeOf(offset), message, fix),
      wording && ((pieces) => this.noteWording(wording, pieces)),
    )
  }

  /** `pieces` has what each part has become. A template with no word of its own has nothing to translate. */
  noteWording(template: Template, pieces: string[]): void {
    const values = template.flatMap((part, index) =>
      typeof part === 'string' ? [] : [[part.source.trim(), pieces[index] ?? ''] as const],
    )
    const hasWords = template.some((part) => typeof part === 'string' && /\p{L}/u.test(part))
    if (hasWords && values.some(([, value]) => value !== '$('))
      this.file.data.onWording?.(pieces.join(''), textOfTemplate(template), Object.fromEntries(values))
  }

  holds(condition: Template, scope: Scope | undefined, placeOf: PlaceOf): boolean {
    return isTrue(this.evaluate(condition, scope, placeOf), this.withVars(scope, placeOf))
  }

  /** For a text or a card, which has all its names at hand. */
  fillText(text: string, scope: Scope | undefined, placeOf: PlaceOf): string {
    if (!text.includes('$(')) return text
    const template = parseTemplate(text)
    const filled = written(this.evaluate(template, scope, placeOf, template))
    this.vetChoices(template, new Set(scope?.names()), placeOf)
    return filled
  }

  /**
   * Looks for slips in what was not worked out this time, or gave a result all the same: a name that nothing can have,
   * and a choice that a var lacks. `names` are those beside the vars; with none, any may be right.
   */
  vet(template: Template, names: ReadonlySet<string> | undefined, placeOf: PlaceOf): void {
    for (const slot of template) {
      if (typeof slot === 'string' || this.vetted.has(slot) || names?.has(slot.source.trim().toLowerCase())) continue
      this.vetted.add(slot)
      const unknown = names && slot.terms().names.find((name) => !names.has(name) && !this.vars.get(name))
      if (!unknown) this.vetChoices([slot], names, placeOf)
      else {
        const fix = didYouMean(unknown, [...names, ...this.vars.names()])
        this.doubt(placeOf(slot.offset), `No column, key or var can be named ${quote(unknown)} here.`, fix)
      }
    }
  }

  fault(place: Place, text: string, fix?: string): void {
    if (!this.faulty.has(place)) report(this.file, {rule: this.faultRule, place, text, fix})
    this.faulty.add(place)
  }

  /** Nothing is said of a place that has a message already. */
  doubt(place: Place, text: string, fix?: string, rule: Diagnostic['rule'] = 'unclear-meaning'): void {
    if (!this.told.has(place) && !this.faulty.has(place))
      report(this.file, {rule, severity: 'warning', place, text, fix})
    this.told.add(place)
  }

  private vetChoices(template: Template, shadowing: ReadonlySet<string> | undefined, placeOf: PlaceOf): void {
    for (const slot of template.filter((part) => typeof part !== 'string')) {
      for (const [name, value] of slot.terms().comparisons) {
        const choices = shadowing?.has(name) ? undefined : this.choices.get(name)
        if (!choices || choices.some((choice) => areEqual(choice, value))) continue
        const fix = didYouMean(value, choices) ?? `Its choices are ${choices.join(', ')}.`
        this.doubt(placeOf(slot.offset), `${quote(name)} is never ${quote(value)}.`, fix)
      }
    }
  }

  private withVars(scope: Scope | undefined, placeOf: PlaceOf): Scope {
    return chained(scope, this.vars, {doubt: (text, fix) => this.doubt(placeOf(0), text, fix)})
  }
}
