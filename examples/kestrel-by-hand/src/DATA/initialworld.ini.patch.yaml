# Its friends, enemies, ships and voices start as those of the Zoners.
- add:
    Group:
      nickname: ks_grp
      like: gd_z_grp
      ids_name: !name Kestrel Guild
      ids_short_name: !name Guild
      ids_info: !card They grow moss, and keep quiet about where.
