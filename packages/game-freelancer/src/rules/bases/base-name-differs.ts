import {alsoReads, objectsOfBases, placeReads, type Token} from '@modwright/freelancer-model/internal'
import {differingIn} from '../example-files.ts'
import {defineRule} from '../rule.ts'

export const baseNameDiffers = defineRule({
  id: 'base-name-differs',
  severity: 'warning',
  summary: "A base's `strid_name` is the `ids_name` of one of its objects.",
  effect: 'The base has one name in space and another inside.',
  examples: differingIn(
    'src/DATA/UNIVERSE/universe.ini.patch.yaml',
    '- edit: {Base: {nickname: Li01_01_Base}}\n  set: {strid_name: …}',
    '65538',
    '65537',
  ),
  reads: alsoReads(placeReads, {universe: {base: 'strid_name'}, system: {object: 'ids_name'}}),
  check(model, report) {
    const {texts} = model
    const shown = (token: Token): string | number | undefined => {
      const id = texts.idOf(token.text)
      return id === undefined || texts.has('name', id) === false ? undefined : (model.ownNames.get(id)?.value ?? id)
    }
    for (const base of model.sections('universe', 'base')) {
      const name = base.get('strid_name')
      // A mooring fixture or a docking ring only docks with the base, and has a name of its own.
      const objects =
        objectsOfBases(model)
          .get(base.get('nickname')?.key ?? '')
          ?.filter((object) => object.get('base')) ?? []
      const names = objects.flatMap((object) => object.get('ids_name') ?? [])
      const [first] = names
      if (
        !name ||
        !first ||
        !model.concerns(name, ...names) ||
        shown(name) === undefined ||
        names.some((each) => [undefined, shown(name)].includes(shown(each)))
      )
        continue
      report(name, `This is not the \`ids_name\` of the base's object at ${first.file.describe(first.place)}.`, {
        subject: 'strid_name',
        fix: 'Give both the same text. If the object has a `!name`, leave `strid_name` out, and it follows.',
        blame: names,
      })
    }
  },
})
