- each: ./couriers.csv
  make:
    - Courier$(id):
        ship: ini:/sims/tug
        start: [$(x), 0, $(z)]
        stop:
          - $(from)
          - $(to)
