# The way home, for the map's best-path button.
- add:
    SystemConnections:
      Path:
        - [Ks01, Ks01, Ks01]
        - [Ks01, Li03, Ks01, Li03]
