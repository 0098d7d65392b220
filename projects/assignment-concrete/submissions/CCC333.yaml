# A student's own project in place of an answer file. It is calculated again, and held against the assigned data.
format: 1
project: {title: Vasbeton gerenda, designer: {name: Harmadik hallgató}}
load_cases:
  - {id: G, type: permanent}
  - {id: Q, type: imposed, category: B}
members:
  - id: G1
    type: rc-beam
    spans: [6.4 m]
    section: {b: 300 mm, h: 600 mm}
    concrete: C30/37
    rebar: B500B
    cover: 25 mm
    bottom: 3Ø25
    stirrups: Ø8/150
    cot_theta: 1
    loads:
      - {case: G, line: 19 kN/m}
      - {case: Q, line: 13.5 kN/m}
