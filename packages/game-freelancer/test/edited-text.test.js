import fc from 'fast-check'
import {expect, test} from 'vitest'
import {applyEdit} from '../dist/flmm/apply-edit.js'
import {EditedText} from '../dist/flmm/edited-text.js'

const line = fc.constantFrom(
  '[A]',
  '[a] ; x',
  '[B]',
  'name = a',
  'name = b',
  'price = 1',
  'Price=1.0',
  '; price = 1',
  '',
)
const lines = (maxLength) => fc.array(line, {maxLength, size: 'max'})
const wanted = fc.oneof({arbitrary: lines(3), weight: 6}, fc.constantFrom(['ice'], ['[A'], undefined))
const edit = fc.record({
  attributes: fc
    .record({
      method: fc.constantFrom('append', 'filereplace', 'sectionreplace', 'sectionappend', 'sectionmodify'),
      numtimes: fc.constantFrom('', '0', '2'),
    })
    .map((each) => new Map(Object.entries(each))),
  section: fc.option(lines(2), {nil: undefined, freq: 3}),
  pairs: fc.array(fc.record({dest: wanted, source: lines(3)}), {minLength: 1, maxLength: 2}),
})

function outcomeOf(work) {
  try {
    return work()
  } catch (error) {
    return error.message
  }
}

test("a script's edits do near their landmarks what they do on the whole file", () => {
  let applied = 0
  const property = fc.property(lines(30), fc.array(edit), (start, edits) => {
    const text = new EditedText(start, edits)
    for (const each of edits) {
      const before = text.lines
      const expected = outcomeOf(() => applyEdit(before, each))
      expect(outcomeOf(() => (text.apply(each), text.lines))).toEqual(expected)
      if (Array.isArray(expected)) applied++
      else expect(text.lines).toEqual(before)
    }
  })
  fc.assert(property, {numRuns: 2000})
  expect(applied).toBeGreaterThan(1000)
})
