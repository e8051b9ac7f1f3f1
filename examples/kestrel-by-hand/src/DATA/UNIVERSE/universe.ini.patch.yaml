- add:
    System:
      nickname: Ks01
      file: systems\Ks01\Ks01.ini
      pos: [6, 7]
      visit: 0
      strid_name: !text system
      ids_info: !card ./SYSTEMS/KS01/system.card.md
      NavMapScale: 2

# The base takes its name from the station's object.
- add:
    Base:
      nickname: Ks01_01_Base
      system: Ks01
      file: Universe\Systems\Ks01\Bases\Ks01_01_Base.ini
  after: {Base: {nickname: Li03_01_Base}}
