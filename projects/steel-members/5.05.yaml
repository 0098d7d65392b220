# Example 5.5. A battened column of two channels.
# The battens are assumed: 160x10 is stiff enough for S_v to reach its upper limit.
members:
  - id: P505
    type: steel-built-up-column
    title: Hevederezett oszlop (5.5. példa)
    section: UPN 240
    steel: S235
    h_0: 255.4 mm
    length: 5 m
    battens: {plate: 160x10, spacing: 1 m}
    forces:
      - {name: Tervezési érték, N: -1250 kN}

  # The guide leaves the joints of the battens out. Their welds are assumed.
  - id: P505v
    type: welded-joint
    title: A hevederek varratai (5.5. példa)
    joint: lap
    steel: S235
    width: 160 mm
    thickness: 10 mm
    length: 60 mm
    throat: 4 mm
    forces:
      - {name: Egy heveder vége, V_z: P505.batten.V_b_Ed, M_y: P505.batten.M_b_Ed}
