import {Unreadable, limits, lineOf, quote, type Place} from '@modwright/source/internal'
import {constantNames} from '../constants.ts'
import {add, keyed, make, restoreList, type ThnValue} from '../tree.ts'
import type {Lexer} from './lexer.ts'

const operators = new Set(['+', '-', '*', '/', '^', '..', '==', '~=', '<', '>', '<=', '>=', 'and', 'or'])
const blockEnds = new Set(['eof', 'end', 'else', 'elseif', 'until'])

/** Checks all of Lua 3.2's grammar, so that a typo is never mistaken for a program, but builds only data. */
export class Parser {
  readonly globals: ThnValue[] = []
  /** The first place where the scene is more than data. */
  program: Place | undefined
  private readonly assigned = new Set<string>()
  private depth = 0
  private functions = 0

  constructor(private readonly lexer: Lexer) {}

  chunk(): void {
    this.lexer.next()
    this.block()
    if (this.lexer.kind !== 'eof') this.fail('an assignment')
  }

  private fail(wanted: string, fix?: string): never {
    const {kind, text, place} = this.lexer
    const found = kind === 'eof' ? 'the file ends' : `${kind === 'string' ? 'the string ' : ''}${quote(text)} stands`
    throw new Unreadable(place, `Lua needs ${wanted} here, but ${found}.`, fix)
  }

  private accept(kind: string): boolean {
    if (this.lexer.kind !== kind) return false
    this.lexer.next()
    return true
  }

  private expect(kind: string): void {
    if (!this.accept(kind)) this.fail(kind === 'name' ? 'a name' : `\`${kind}\``)
  }

  /** Stands for whatever only running the scene could tell. */
  private computed(place = this.lexer.place): ThnValue {
    this.program ??= place
    return make.nil(place)
  }

  private nested<Result>(read: () => Result): Result {
    if (++this.depth > limits.nesting)
      throw new Unreadable(this.lexer.place, `This nests more than ${limits.nesting} deep.`)
    const result = read()
    this.depth--
    return result
  }

  private block(): void {
    while (!blockEnds.has(this.lexer.kind)) {
      const isLast = this.lexer.kind === 'return'
      this.nested(() => this.statement())
      this.accept(';')
      if (isLast) return
    }
  }

  private statement(): void {
    const {lexer} = this
    if (lexer.kind === 'name' && lexer.beforeAssignment) {
      const global = this.namedValue()
      this.globals.push(global)
      this.assigned.add(String(global.key))
      return
    }
    const start = lexer.place
    this.computed()
    if (this.accept('if')) {
      do {
        this.expression()
        this.expect('then')
        this.block()
      } while (this.accept('elseif'))
      if (this.accept('else')) this.block()
      this.expect('end')
    } else if (lexer.kind === 'while' || lexer.kind === 'do') {
      if (this.accept('while')) this.expression()
      this.expect('do')
      this.block()
      this.expect('end')
    } else if (this.accept('repeat')) {
      this.block()
      this.expect('until')
      this.expression()
    } else if (this.accept('function')) {
      do this.expect('name')
      while (this.accept('.') || this.accept(':'))
      this.functionBody()
    } else if (this.accept('local')) {
      do this.expect('name')
      while (this.accept(','))
      if (this.accept('=')) this.expressions()
    } else if (this.accept('return')) {
      if (!blockEnds.has(lexer.kind) && lexer.kind !== ';') this.expressions()
    } else this.callOrAssignment(start)
  }

  private callOrAssignment(start: Place): void {
    const {kind, text} = this.lexer
    if (kind !== 'name' && kind !== '%')
      this.fail('an assignment', kind === '}' || kind === ',' ? 'A `}` too many may stand above.' : undefined)
    const {isCall} = this.variable()
    if (isCall && ['entities', 'events', 'duration'].includes(text))
      throw new Unreadable(start, `${quote(text)} has no \`=\` after it.`)
    if (isCall) return
    while (this.accept(',')) this.variable()
    this.expect('=')
    this.expressions()
  }

  private functionBody(): void {
    this.expect('(')
    if (this.lexer.kind !== ')') {
      do {
        if (this.accept('...')) break
        this.expect('name')
      } while (this.accept(','))
    }
    this.expect(')')
    this.functions++
    this.block()
    this.functions--
    this.expect('end')
  }

  private expressions(): void {
    do this.expression()
    while (this.accept(','))
  }

  private expression(): ThnValue {
    let value = this.operand()
    while (operators.has(this.lexer.kind)) {
      const {kind, place} = this.lexer
      this.lexer.next()
      const right = this.operand()
      value =
        kind === '+' && value.type !== 'table' && right.type !== 'table' ? add(value, right) : this.computed(place)
    }
    return value
  }

  private operand(): ThnValue {
    const {kind, text, place} = this.lexer
    if (kind === 'name' || kind === '%') return this.variable().value
    if (kind !== 'number' && kind !== 'string' && kind !== 'nil') return this.compound(kind, place)
    this.lexer.next()
    return kind === 'number'
      ? make.number(Number(text), place)
      : kind === 'nil'
        ? make.nil(place)
        : make.string(text, place)
  }

  private compound(kind: string, place: Place): ThnValue {
    return this.nested(() => {
      if (kind === '{') return this.table()
      if (this.accept('-') || this.accept('not')) {
        const value = this.operand()
        return kind === '-' && value.type === 'number' ? make.number(-value.value, place) : this.computed(place)
      }
      if (this.accept('function')) {
        this.functionBody()
        return this.computed(place)
      }
      if (!this.accept('(')) this.fail('a value')
      const value = this.expression()
      this.expect(')')
      return value
    })
  }

  private variable(): {value: ThnValue; isCall: boolean} {
    const {lexer} = this
    if (lexer.kind === '%' && this.functions === 0)
      throw new Unreadable(lexer.place, 'In Lua 3.2 a `%` marks an upvalue, which only a function can have.')
    const isUpvalue = this.accept('%')
    const {text, place} = lexer
    this.expect('name')
    let value = isUpvalue || this.assigned.has(text) ? this.computed(place) : make.name(text, place)
    let isCall = false
    // `CAMERA {…}` would be a call, but it is surely a lost comma.
    while (!constantNames.has(text) || this.assigned.has(text)) {
      const {kind} = lexer
      if (this.accept('.')) this.expect('name')
      else if (this.accept(':')) {
        this.expect('name')
        if (!['(', '{', 'string'].includes(lexer.kind))
          this.fail('the arguments of a call', 'A key is followed by `=`, not `:`.')
      } else if (this.accept('[') || this.accept('(')) {
        if (kind === '[' || lexer.kind !== ')') this.nested(() => this.expressions())
        this.expect(kind === '[' ? ']' : ')')
      } else if (kind === '{' || kind === 'string') this.operand()
      else break
      isCall = kind === '(' || kind === '{' || kind === 'string'
      value = this.computed(place)
    }
    return {value, isCall}
  }

  private namedValue(): ThnValue {
    const {text} = this.lexer
    const comments = this.lexer.takeComments()
    this.expect('name')
    this.expect('=')
    return this.commented(keyed(text, this.expression()), comments)
  }

  private commented(value: ThnValue, comments: string[] | undefined): ThnValue {
    if (comments) value.comments = comments
    return value
  }

  private item(): ThnValue {
    if (this.lexer.kind === 'name' && this.lexer.beforeAssignment) return this.namedValue()
    const comments = this.lexer.takeComments()
    if (!this.accept('[')) return this.commented(this.expression(), comments)
    const key = this.expression()
    this.expect(']')
    this.expect('=')
    const value = this.commented(this.expression(), comments)
    return keyed(
      key.type === 'string' || key.type === 'number' ? key.value : String(this.computed(key.place).place),
      value,
    )
  }

  private table(): ThnValue {
    const {lexer} = this
    const table = make.table([], lexer.place)
    this.expect('{')
    let semicolon: {place: Place; follows: ThnValue | undefined} | undefined
    let previous: ThnValue | undefined
    while (!this.accept('}')) {
      const {place} = lexer
      if (!semicolon && this.accept(';')) {
        semicolon = {place, follows: previous}
        previous = undefined
        continue
      }
      const item = this.item()
      if (semicolon?.follows && !previous && (semicolon.follows.key === undefined) === (item.key === undefined)) {
        throw new Unreadable(
          semicolon.place,
          'In Lua 3.2 a `;` may only separate list items from named ones.',
          'Write a `,`.',
        )
      }
      if (previous && (previous.key === undefined) !== (item.key === undefined)) {
        const fix = 'Look for a lost `=`, `{` or `}`. If both are meant, put a `;` between the two kinds.'
        throw new Unreadable(place, 'Lua 3.2 cannot mix list items and named ones.', fix)
      }
      table.children.push((previous = item))
      if (!this.accept(',') && lexer.kind !== '}' && lexer.kind !== ';') {
        this.fail('`,` or `}`', `The table opens on line ${lineOf(table.place ?? 0)}.`)
      }
    }
    restoreList(table)
    return table
  }
}
