# A simple span with its own weight: bending, reduced shear, service moments and the anchorage table. Independent
# computation.
load_cases: [{id: G, type: permanent}, {id: Q, type: imposed, category: B}]
members:
  - id: G
    type: rc-beam
    concrete: C25/30
    rebar: B500B
    cover: 25 mm
    section: {b: 300 mm, h: 500 mm}
    stirrups: Ø8/150
    creep: 2
    spans: [6 m]
    bottom: 4Ø20
    loads: [{case: G, line: 15 kN/m}, {case: Q, line: 8 kN/m}]
#= G bending M_Ed = 167.9 kNm
#= G bending M_Rd = 219.84 kNm
#= G shear = 0.7917
#= G crack_width M_qp = 95.17 kNm
#= G stress_limits M_kar = 120.4 kNm
#= G a_l = 205.7 mm
#= G l_bd = 807.2 mm
#= G l_0 = 1210.8 mm
#= G = pass
---
# The weakest class, where 0.0013 b d is the least area. Independent computation from Table 3.1, 6.1, 6.2 and 9.2.1.1.
load_cases: [{id: G, type: permanent}]
members:
  - id: G
    type: rc-beam
    concrete: C12/15
    rebar: B500B
    cover: 25 mm
    section: {b: 300 mm, h: 500 mm}
    stirrups: Ø8/150
    self_weight: false
    spans: [6 m]
    bottom: 3Ø16
    loads: [{case: G, line: 8 kN/m}]
#= G f_ctm = 1.572 MPa
#= G E_cm = 27085 MPa
#= G bending x_c = 109.3 mm
#= G bending M_Rd = 106.05 kNm | within 0.1 %
#= G shear V_Rd_c = 47.70 kN
#= G shear V_Rd_max = 283.2 kN
#= G bar_area A_s_min = 179.0 mm2
#= G f_bd = 1.651 MPa
---
# The strongest class: λ = 0.7, η = 0.8, ε_cu = 2.6 ‰, f_ctm = 2.12 ln(1 + f_cm/10), and the bond of C60/75.
# Independent computation from Table 3.1, 3.1.7(3), 6.1, 6.2, 8.4.2(2) and 9.2.1.1.
load_cases: [{id: G, type: permanent}]
members:
  - id: G
    type: rc-beam
    concrete: C90/105
    rebar: B500B
    cover: 25 mm
    section: {b: 300 mm, h: 500 mm}
    stirrups: Ø8/150
    self_weight: false
    spans: [6 m]
    bottom: 4Ø25
    loads: [{case: G, line: 20 kN/m}]
#= G f_ctm = 5.045 MPa
#= G E_cm = 43631 MPa
#= G xi_c0 = 0.3812
#= G bending x_c = 59.28 mm
#= G bending M_Rd = 362.70 kNm | within 0.1 %
#= G shear V_Rd_c = 137.7 kN
#= G shear V_Rd_max = 1414 kN
#= G bar_area A_s_min = 357.7 mm2
#= G f_bd = 4.572 MPa
---
# The same beam overloaded. Independent computation.
load_cases: [{id: G, type: permanent}]
members:
  - id: G
    type: rc-beam
    concrete: C25/30
    rebar: B500B
    cover: 25 mm
    section: {b: 300 mm, h: 500 mm}
    stirrups: Ø8/150
    self_weight: false
    creep: 2
    spans: [6 m]
    bottom: 4Ø20
    loads: [{case: G, line: 40 kN/m}]
#= G bending = 1.105
#= G shear = 1.146
#= G sustained_stress = fail
#= G = fail
---
# A point load near the support counts in full; only the line load is relieved. Independent computation.
load_cases: [{id: G, type: permanent}]
members:
  - id: G
    type: rc-beam
    concrete: C25/30
    rebar: B500B
    cover: 25 mm
    section: {b: 300 mm, h: 500 mm}
    stirrups: Ø8/150
    self_weight: false
    creep: 2
    spans: [6 m]
    bottom: 4Ø20
    support_width: 300 mm
    loads: [{case: G, line: 10 kN/m}, {case: G, point: 60 kN, at: 0.4 m}]
#= G shear@support-1-right = 0.9003
---
# The strut takes the force without relief. Independent computation.
load_cases: [{id: G, type: permanent}]
members:
  - id: G
    type: rc-beam
    concrete: C25/30
    rebar: B500B
    cover: 25 mm
    section: {b: 300 mm, h: 500 mm}
    stirrups: Ø12/100
    self_weight: false
    creep: 2
    spans: [3 m]
    bottom: 4Ø25
    cot_theta: 2
    loads: [{case: G, line: 225 kN/m}]
#= G shear = 1.041
#= G shear = fail
---
# An upward load turns the shear round, and gets no relief. Independent computation.
load_cases: [{id: G, type: permanent}]
members:
  - id: G
    type: rc-beam
    concrete: C25/30
    rebar: B500B
    cover: 25 mm
    section: {b: 300 mm, h: 500 mm}
    stirrups: Ø8/150
    self_weight: false
    creep: 2
    spans: [6 m]
    bottom: 4Ø20
    top: 4Ø20
    loads: [{case: G, line: -20 kN/m}]
#= G shear = 0.6758
#= G uplift = fail
---
# Two spans with patterned load; compression bars held by the stirrups count. Three-moment equation and independent
# computation.
load_cases: [{id: G, type: permanent}, {id: Q, type: imposed, category: B}]
members:
  - id: G
    type: rc-beam
    concrete: C25/30
    rebar: B500B
    cover: 25 mm
    section: {b: 300 mm, h: 500 mm}
    stirrups: Ø8/150
    self_weight: false
    creep: 2
    spans: [5 m, 5 m]
    bottom: 3Ø20
    top: [2Ø12, 4Ø20, 2Ø12]
    loads: [{case: G, line: 20 kN/m}, {case: Q, line: 10 kN/m}]
#= G bending@support-2 M_Ed = 131.2 kNm
#= G bending@support-2 x_c = 56.98 mm
#= G bending@support-2 M_Rd = 230.3 kNm
#= G bending@span-1 M_Ed = 82.88 kNm
#= G shear@support-2-left = 0.9350
#= G shear@support-2-left V_Rd_c = 77.64 kN
---
# Compression bars more than 15 diameters between stirrups do not count. Independent computation.
load_cases: [{id: G, type: permanent}]
members:
  - id: G
    type: rc-beam
    concrete: C25/30
    rebar: B500B
    cover: 25 mm
    section: {b: 300 mm, h: 500 mm}
    stirrups: Ø8/200
    self_weight: false
    creep: 2
    spans: [6 m]
    bottom: 4Ø20
    top: 2Ø12
    loads: [{case: G, line: 10 kN/m}]
#= G bending@span-1 M_Rd = 219.84 kNm
#= G bending@span-1 A_s_prime = absent
---
# Exercise 1.I of the Hungarian notes on reinforced concrete, with its own factors. The midspan moment lies between
# −25.31 and 23.56 kNm. Published support moment; the span moment in closed form.
load_cases: [{id: G, type: permanent, gamma: 1.1, gamma_inf: 0.9, pattern: true}, {id: Q, type: imposed, category: B}]
members:
  - id: G
    type: rc-beam
    concrete: C25/30
    rebar: B500B
    cover: 25 mm
    section: {b: 300 mm, h: 500 mm}
    stirrups: Ø8/150
    self_weight: false
    creep: 2
    spans: [7 m, 3 m]
    ends: [pinned, free]
    bottom: 2Ø16
    top: 4Ø16
    loads: [{case: G, line: 5 kN/m}, {case: Q, point: 18 kN, at: 10 m}]
#= G M_Ed_min = -105.75 kNm
#= G M_Ed_max = 24.32 kNm
#= G bending@support-2 M_Ed = 105.75 kNm
---
# A cantilever on the left, with top bars given node by node. Independent computation.
load_cases: [{id: G, type: permanent}]
members:
  - id: G
    type: rc-beam
    concrete: C25/30
    rebar: B500B
    cover: 25 mm
    section: {b: 300 mm, h: 500 mm}
    stirrups: Ø8/150
    self_weight: false
    creep: 2
    spans: [2 m, 5 m]
    ends: [free, pinned]
    bottom: [2Ø12, 3Ø16]
    top: [2Ø12, 3Ø20, 2Ø12]
    loads: [{case: G, line: 20 kN/m}]
#= G bending@support-1 M_Ed = 54.00 kNm
#= G shear@support-1-left = 0.3476
#= G bending#1 M_Ed = 19.68 kNm
---
# Hogging reaches past midspan, where no top bars lie. By the rule itself.
load_cases: [{id: G, type: permanent}]
members:
  - id: G
    type: rc-beam
    concrete: C25/30
    rebar: B500B
    cover: 25 mm
    section: {b: 300 mm, h: 500 mm}
    stirrups: Ø8/150
    self_weight: false
    creep: 2
    spans: [5 m, 2.5 m]
    ends: [pinned, free]
    bottom: 3Ø16
    top: [none, 4Ø20]
    loads: [{case: G, line: 10 kN/m}, {case: G, point: 30 kN, at: 7.5 m}]
#= G bending@support-1 = fail
---
# An accidental load has its own factors. Independent computation.
load_cases: [{id: G, type: permanent}, {id: A, type: accidental}]
members:
  - id: G
    type: rc-beam
    concrete: C25/30
    rebar: B500B
    cover: 25 mm
    section: {b: 300 mm, h: 500 mm}
    stirrups: Ø8/150
    self_weight: false
    creep: 2
    spans: [6 m]
    bottom: 4Ø20
    support_width: 400 mm
    loads: [{case: G, line: 10 kN/m}, {case: A, point: 120 kN, at: 3 m}]
#= G bending M_Ed = 225 kNm
#= G bending x_c = 100.5 mm
#= G bending M_Rd = 255.6 kNm
#= G bending = pass
---
# Clear spans grow by half the support; the flange by (5.7) carries no weight. Independent computation.
load_cases: [{id: G, type: permanent}]
members:
  - id: G
    type: rc-beam
    concrete: C25/30
    rebar: B500B
    cover: 25 mm
    section: {b: 300 mm, h: 500 mm, h_f: 150 mm, b_1: 2 m, b_2: 1 m}
    stirrups: Ø8/150
    creep: 2
    clear_spans: [5.7 m]
    support_width: 300 mm
    bottom: 4Ø20
    loads: [{case: G, line: 20 kN/m}]
#= G b_eff = 2100 mm
#= G bending M_Ed = 144.3 kNm
#= G bending x_c = 15.61 mm
#= G bending M_Rd = 245.4 kNm
---
# Supports wider than the depth add h/2; a cantilever grows once; an edge beam with l_0 = 0.85 L. Independent
# computation.
load_cases: [{id: G, type: permanent}]
members:
  - id: G
    type: rc-beam
    concrete: C25/30
    rebar: B500B
    cover: 25 mm
    section: {b: 300 mm, h: 500 mm, h_f: 150 mm, b_1: 2 m}
    stirrups: Ø8/150
    self_weight: false
    creep: 2
    clear_spans: [5.5 m, 1.75 m]
    ends: [pinned, free]
    support_width: 800 mm
    bottom: 4Ø20
    top: 3Ø16
    loads: [{case: G, line: 20 kN/m}]
#= G b_eff = 1210 mm
#= G M_Ed_min = -54 kNm
---
# A flange on a pure cantilever, and on no wider a slab than there is. Independent computation.
load_cases: [{id: G, type: permanent}]
members:
  - id: G
    type: rc-beam
    concrete: C25/30
    rebar: B500B
    cover: 25 mm
    section: {b: 300 mm, h: 500 mm, h_f: 150 mm, b_1: 2 m, b_2: 0.2 m}
    stirrups: Ø8/150
    self_weight: false
    creep: 2
    spans: [2 m]
    ends: [fixed, free]
    top: 3Ø16
    loads: [{case: G, line: 20 kN/m}]
#= G b_eff = 900 mm
---
# Curtailed bars that cover the shifted moment. They do not count within l_b,min of their ends. Independent
# computation.
load_cases: [{id: G, type: permanent}]
members:
  - id: G
    type: rc-beam
    concrete: C25/30
    rebar: B500B
    cover: 25 mm
    section: {b: 300 mm, h: 500 mm}
    stirrups: Ø8/150
    self_weight: false
    creep: 2
    spans: [6 m]
    bottom: 2Ø20
    curtailed: [{bottom: 2Ø20, from: 0.3 m, to: 5.7 m}]
    loads: [{case: G, line: 25 kN/m}]
#= G bending M_Rd = 219.84 kNm
#= G moment_envelope = 0.6909
#= G moment_envelope = pass
---
# Curtailed bars that end too soon for the shifted moment. They do not count within l_b,min of their ends. Independent
# computation.
load_cases: [{id: G, type: permanent}]
members:
  - id: G
    type: rc-beam
    concrete: C25/30
    rebar: B500B
    cover: 25 mm
    section: {b: 300 mm, h: 500 mm}
    stirrups: Ø8/150
    self_weight: false
    creep: 2
    spans: [6 m]
    bottom: 2Ø20
    curtailed: [{bottom: 2Ø20, from: 1.2 m, to: 4.8 m}]
    loads: [{case: G, line: 25 kN/m}]
#= G bending M_Rd = 219.84 kNm
#= G moment_envelope = 1.031
#= G moment_envelope = fail
#= G crack_width sigma_s = 322.7 MPa
#= G crack_width h_c_eff = 107.5 mm
#= G crack_width s_r_max = 286.7 mm
#= G crack_width w_k = 0.3777 mm
---
# Curtailed top bars have poor bond, so at the support only a share of them works. Independent computation.
load_cases: [{id: G, type: permanent}]
members:
  - id: G
    type: rc-beam
    concrete: C25/30
    rebar: B500B
    cover: 25 mm
    section: {b: 300 mm, h: 500 mm}
    stirrups: Ø8/150
    self_weight: false
    creep: 2
    spans: [5 m, 5 m]
    bottom: 3Ø16
    top: 2Ø20
    curtailed: [{top: 2Ø20, from: 4.2 m, to: 5.8 m}]
    loads: [{case: G, line: 30 kN/m}]
#= G bending@support-2 A_s = 1064.2 mm2
---
# Only curtailed bars over a support, ending inside the hogging zone. Closed form: the moment changes sign 1.25 m from
# the support.
load_cases: [{id: G, type: permanent}]
members:
  - id: G
    type: rc-beam
    concrete: C25/30
    rebar: B500B
    cover: 25 mm
    section: {b: 300 mm, h: 500 mm}
    stirrups: Ø8/150
    self_weight: false
    creep: 2
    spans: [5 m, 5 m]
    bottom: 3Ø16
    curtailed: [{top: 4Ø16, from: 4 m, to: 6 m}]
    loads: [{case: G, line: 20 kN/m}]
#= G moment_envelope@support-2 = fail
---
# A second layer of curtailed bars lowers the depth for shear too: V_Ed = 273.4 kN. Independent computation.
load_cases: [{id: G, type: permanent}]
members:
  - id: G
    type: rc-beam
    concrete: C25/30
    rebar: B500B
    cover: 25 mm
    section: {b: 300 mm, h: 500 mm}
    stirrups: Ø10/100
    self_weight: false
    creep: 2
    spans: [6 m]
    bottom: 4Ø20
    curtailed: [{bottom: 4Ø25, layer: 2, from: 0 m, to: 6 m}]
    loads: [{case: G, point: 270 kN, at: 1.5 m}]
#= G bending d = 426.0 mm
#= G shear@support-1-right V_Rd_s = 261.9 kN
#= G shear@support-1-right = fail
---
# Fewer than a quarter of the bars reach the support. Independent computation.
load_cases: [{id: G, type: permanent}]
members:
  - id: G
    type: rc-beam
    concrete: C25/30
    rebar: B500B
    cover: 25 mm
    section: {b: 300 mm, h: 500 mm}
    stirrups: Ø8/150
    self_weight: false
    creep: 2
    spans: [6 m]
    bottom: 2Ø12
    curtailed: [{bottom: 2Ø25, from: 0.1 m, to: 5.9 m}]
    loads: [{case: G, line: 10 kN/m}]
#= G end_anchorage = 1.335
#= G end_anchorage = fail
---
# Stirrup zones: the wide spacing begins too early. Independent computation.
load_cases: [{id: G, type: permanent}]
members:
  - id: G
    type: rc-beam
    concrete: C25/30
    rebar: B500B
    cover: 25 mm
    section: {b: 300 mm, h: 500 mm}
    stirrups: Ø8/300
    self_weight: false
    creep: 2
    spans: [6 m]
    bottom: 4Ø20
    stirrup_zones: [{stirrups: Ø8/100, from: 0 m, to: 0.8 m}, {stirrups: Ø8/100, from: 4 m, to: 6 m}]
    loads: [{case: G, line: 30 kN/m}]
#= G shear@support-1-right = 1.148
#= G shear@support-2-left = 0.5729
#= G stirrup_rules = 0.8753
---
# A bent-up bar helps along 1.2 d round its leg; beyond that the stirrups stand alone. Independent computation.
load_cases: [{id: G, type: permanent}]
members:
  - id: G
    type: rc-beam
    concrete: C25/30
    rebar: B500B
    cover: 25 mm
    section: {b: 300 mm, h: 500 mm}
    stirrups: Ø8/150
    self_weight: false
    creep: 2
    spans: [6 m]
    bottom: 4Ø20
    bent_up: [{bars: 1Ø20, from: 0.45 m, to: 5.55 m}]
    loads: [{case: G, point: 140 kN, at: 0.5 m}, {case: G, point: 90 kN, at: 5 m}]
    stirrup_zones: [{stirrups: Ø8/100, from: 0.51 m, to: 3 m}]
#= G shear@support-1-right V_Rd_b = 96.58 kN
#= G shear@support-1-right = 0.8940
#= G shear@support-2-left = 0.9762
---
# A bar whose bend does not fit in the beam would count without anchorage: refused.
load_cases: [{id: G, type: permanent}]
members:
  - id: G
    type: rc-beam
    concrete: C25/30
    rebar: B500B
    cover: 25 mm
    section: {b: 300 mm, h: 500 mm}
    stirrups: Ø8/150
    self_weight: false
    creep: 2
    spans: [6 m]
    bottom: 2Ø20
    bent_up: [{bars: 2Ø20, from: 0.1 m, to: 5.9 m}]
    loads: [{case: G, line: 20 kN/m}]
#! bent
---
# End anchorage of straight bars: 10 diameters govern. Independent computation.
load_cases: [{id: G, type: permanent}]
members:
  - id: G
    type: rc-beam
    concrete: C25/30
    rebar: B500B
    cover: 25 mm
    section: {b: 300 mm, h: 500 mm}
    stirrups: Ø8/150
    self_weight: false
    creep: 2
    spans: [6 m]
    bottom: 4Ø20
    support_width: 300 mm
    loads: [{case: G, line: 30 kN/m}]
#= G end_anchorage F_Ed = 105.1 kN
#= G end_anchorage l_b_rqd = 155.2 mm
#= G end_anchorage l_bd = 200.0 mm
#= G end_anchorage l_b = 275.0 mm
#= G end_anchorage = pass
---
# A support too narrow for straight bars. Independent computation.
load_cases: [{id: G, type: permanent}]
members:
  - id: G
    type: rc-beam
    concrete: C25/30
    rebar: B500B
    cover: 25 mm
    section: {b: 300 mm, h: 500 mm}
    stirrups: Ø8/150
    self_weight: false
    creep: 2
    spans: [4 m]
    bottom: 2Ø20
    support_width: 250 mm
    loads: [{case: G, line: 45 kN/m}]
#= G end_anchorage = 1.283
#= G end_anchorage = fail
---
# A hook with little side cover adds only its length. Independent computation.
load_cases: [{id: G, type: permanent}]
members:
  - id: G
    type: rc-beam
    concrete: C25/30
    rebar: B500B
    cover: 25 mm
    section: {b: 300 mm, h: 500 mm}
    stirrups: Ø8/150
    self_weight: false
    creep: 2
    spans: [4 m]
    bottom: 2Ø20
    support_width: 250 mm
    hooks: true
    loads: [{case: G, line: 45 kN/m}]
#= G end_anchorage = 0.8880
#= G end_anchorage = pass
---
# A hook with a side cover above three diameters has α_1 = 0.7. Independent computation.
load_cases: [{id: G, type: permanent}]
members:
  - id: G
    type: rc-beam
    concrete: C25/30
    rebar: B500B
    cover: 40 mm
    section: {b: 300 mm, h: 500 mm}
    stirrups: Ø8/150
    self_weight: false
    creep: 2
    spans: [4 m]
    bottom: 2Ø12
    support_width: 250 mm
    hooks: true
    loads: [{case: G, line: 16 kN/m}]
#= G end_anchorage l_bd = 120.8 mm
---
# Bond stops growing at C60/75, and falls for bars above 32 mm. Independent computation.
load_cases: [{id: G, type: permanent}]
members:
  - id: G
    type: rc-beam
    concrete: C70/85
    rebar: B500B
    cover: 25 mm
    section: {b: 300 mm, h: 500 mm}
    stirrups: Ø8/150
    self_weight: false
    creep: 2
    spans: [6 m]
    bottom: 2Ø40
    loads: [{case: G, line: 20 kN/m}]
#= G l_bd = 1033.6 mm
---
# Monolithic ends take 15 % of the span moment. Independent computation.
load_cases: [{id: G, type: permanent}]
members:
  - id: G
    type: rc-beam
    concrete: C25/30
    rebar: B500B
    cover: 25 mm
    section: {b: 300 mm, h: 500 mm}
    stirrups: Ø8/150
    self_weight: false
    creep: 2
    spans: [6 m]
    bottom: 4Ø20
    top: 2Ø12
    monolithic: true
    loads: [{case: G, line: 30 kN/m}]
#= G end_fixity M_end = 27.34 kNm
#= G end_fixity M_Rd = 45.44 kNm
#= G end_fixity = pass
---
# Monolithic ends without top bars. By the rule itself.
load_cases: [{id: G, type: permanent}]
members:
  - id: G
    type: rc-beam
    concrete: C25/30
    rebar: B500B
    cover: 25 mm
    section: {b: 300 mm, h: 500 mm}
    stirrups: Ø8/150
    self_weight: false
    creep: 2
    spans: [6 m]
    bottom: 4Ø20
    monolithic: true
    loads: [{case: G, line: 20 kN/m}]
#= G end_fixity = fail
---
# A span below three depths is not checked. By the rule itself.
load_cases: [{id: G, type: permanent}]
members:
  - id: G
    type: rc-beam
    concrete: C25/30
    rebar: B500B
    cover: 25 mm
    section: {b: 300 mm, h: 1000 mm}
    stirrups: Ø8/150
    self_weight: false
    creep: 2
    spans: [2.5 m]
    bottom: 4Ø20
    loads: [{case: G, line: 20 kN/m}]
#= G deep_beam = not-checked
---
# Bars that do not fit, too few of them elsewhere, and too little cover. By the rule itself.
load_cases: [{id: G, type: permanent}]
members:
  - id: G
    type: rc-beam
    concrete: C25/30
    rebar: B500B
    cover: 25 mm
    section: {b: 300 mm, h: 500 mm}
    stirrups: Ø8/150
    self_weight: false
    creep: 2
    spans: [6 m, 6 m]
    bottom: [7Ø20, 2Ø8]
    top: 4Ø20
    exposure: XC3
    loads: [{case: G, line: 10 kN/m}]
#= G bar_spacing@span-1 b_req = 332 mm
#= G bar_spacing@span-1 = fail
#= G bar_area@span-2 = fail
#= G cover = fail
---
# The mass of the schedule: bars of 6.25 m, and 41 stirrups of 1.56 m. Independent computation.
load_cases: [{id: G, type: permanent}]
members:
  - id: G
    type: rc-beam
    concrete: C25/30
    rebar: B500B
    cover: 25 mm
    section: {b: 300 mm, h: 500 mm}
    stirrups: Ø8/150
    self_weight: false
    creep: 2
    spans: [6 m]
    bottom: 4Ø20
    support_width: 300 mm
    loads: [{case: G, line: 10 kN/m}]
#= G m_steel = 86.89 kg
---
# Overlapping zones: refused.
load_cases: [{id: G, type: permanent}]
members:
  - id: G
    type: rc-beam
    concrete: C25/30
    rebar: B500B
    cover: 25 mm
    section: {b: 300 mm, h: 500 mm}
    stirrups: Ø8/150
    self_weight: false
    creep: 2
    spans: [6 m]
    bottom: 4Ø20
    stirrup_zones: [{stirrups: Ø8/100, from: 0 m, to: 2 m}, {stirrups: Ø8/100, from: 1 m, to: 3 m}]
    loads: [{case: G, line: 10 kN/m}]
#! overlaps an earlier one
---
# Clear spans without a support width: refused.
load_cases: [{id: G, type: permanent}]
members:
  - id: G
    type: rc-beam
    concrete: C25/30
    rebar: B500B
    cover: 25 mm
    section: {b: 300 mm, h: 500 mm}
    stirrups: Ø8/150
    self_weight: false
    creep: 2
    clear_spans: [6 m]
    bottom: 4Ø20
    loads: [{case: G, line: 10 kN/m}]
#! support_width
---
# Supports as wide as the span: refused.
load_cases: [{id: G, type: permanent}]
members:
  - id: G
    type: rc-beam
    concrete: C25/30
    rebar: B500B
    cover: 25 mm
    section: {b: 300 mm, h: 500 mm}
    stirrups: Ø8/150
    self_weight: false
    creep: 2
    spans: [1.5 m]
    support_width: 1.6 m
    bottom: 4Ø20
    loads: [{case: G, line: 10 kN/m}]
#! as wide as a span
---
# No bars: refused.
load_cases: [{id: G, type: permanent}]
members:
  - id: G
    type: rc-beam
    concrete: C25/30
    rebar: B500B
    cover: 25 mm
    section: {b: 300 mm, h: 500 mm}
    stirrups: Ø8/150
    self_weight: false
    creep: 2
    spans: [6 m]
    loads: [{case: G, line: 10 kN/m}]
#! bottom
---
# Bars for too many spans: refused.
load_cases: [{id: G, type: permanent}]
members:
  - id: G
    type: rc-beam
    concrete: C25/30
    rebar: B500B
    cover: 25 mm
    section: {b: 300 mm, h: 500 mm}
    stirrups: Ø8/150
    self_weight: false
    creep: 2
    spans: [6 m]
    bottom: [4Ø20, 3Ø20]
    loads: [{case: G, line: 10 kN/m}]
#! bottom
---
# Curtailed bars beyond the beam: refused.
load_cases: [{id: G, type: permanent}]
members:
  - id: G
    type: rc-beam
    concrete: C25/30
    rebar: B500B
    cover: 25 mm
    section: {b: 300 mm, h: 500 mm}
    stirrups: Ø8/150
    self_weight: false
    creep: 2
    spans: [6 m]
    bottom: 4Ø20
    curtailed: [{bottom: 2Ø20, from: 1 m, to: 7 m}]
    loads: [{case: G, line: 10 kN/m}]
#! 7 m
---
# A simple slab with its own weight. Independent computation.
load_cases: [{id: G, type: permanent}]
members:
  - id: L
    type: rc-slab
    concrete: C25/30
    rebar: B500B
    cover: 25 mm
    creep: 2
    thickness: 200 mm
    spans: [4 m]
    support_width: 250 mm
    bottom: Ø12/150
    distribution: Ø8/250
    loads: [{case: G, area: 5 kN/m2}]
#= L bending M_Ed = 27 kNm
#= L bending x_c = 19.67 mm
#= L bending M_Rd = 52.18 kNm
#= L shear = 0.2541
#= L crack_width sigma_s = 176.8 MPa
#= L crack_width h_c_eff = 47.74 mm
#= L crack_width s_r_max = 214.2 mm
#= L crack_width w_k = 0.1136 mm
#= L a_l = 169 mm
#= L end_anchorage F_Ed = 52.19 kN
#= L distribution_bars = 0.7500
#= L slab_spacing s_max = 250 mm
#= L bar_spacing a = 138 mm
#= L = pass
---
# A continuous slab with top bars over the middle support only. Independent computation.
load_cases: [{id: G, type: permanent}]
members:
  - id: L
    type: rc-slab
    concrete: C25/30
    rebar: B500B
    cover: 25 mm
    self_weight: false
    creep: 2
    thickness: 180 mm
    spans: [4 m, 4 m]
    bottom: Ø10/150
    top: [none, Ø12/150, none]
    loads: [{case: G, area: 9 kN/m2}]
#= L bending@support-2 M_Ed = 24.30 kNm
#= L bending@support-2 x_c = 19.67 mm
#= L bending@support-2 M_Rd = 45.62 kNm
#= L = pass
---
# A balcony slab. Independent computation.
load_cases: [{id: G, type: permanent}, {id: Q, type: imposed, category: B}]
members:
  - id: L
    type: rc-slab
    concrete: C25/30
    rebar: B500B
    cover: 25 mm
    self_weight: false
    creep: 2
    thickness: 160 mm
    spans: [1.6 m]
    ends: [fixed, free]
    top: Ø10/150
    loads: [{case: G, area: 6 kN/m2}, {case: Q, area: 3 kN/m2}]
#= L bending M_Ed = 16.13 kNm
#= L bending x_c = 13.66 mm
#= L bending M_Rd = 28.04 kNm
#= L = pass
---
# A slab fails in shear, and on the spacing of both sets of bars. Independent computation.
load_cases: [{id: G, type: permanent}]
members:
  - id: L
    type: rc-slab
    concrete: C25/30
    rebar: B500B
    cover: 25 mm
    self_weight: false
    creep: 2
    thickness: 120 mm
    spans: [1.2 m]
    bottom: Ø16/250
    distribution: Ø8/400
    loads: [{case: G, area: 90 kN/m2}]
#= L shear = 1.048
#= L shear = fail
#= L slab_spacing s_max = 240 mm
#= L slab_spacing = fail
#= L distribution_bars s_max = 360 mm
#= L distribution_bars = fail
---
# Half of the bars of a slab must reach the support; monolithic ends take a quarter of the moment. Independent
# computation.
load_cases: [{id: G, type: permanent}]
members:
  - id: L
    type: rc-slab
    concrete: C25/30
    rebar: B500B
    cover: 25 mm
    self_weight: false
    creep: 2
    thickness: 200 mm
    spans: [4 m]
    bottom: Ø10/300
    top: Ø8/200
    monolithic: true
    curtailed: [{bottom: Ø12/300, from: 0.3 m, to: 3.7 m}]
    loads: [{case: G, area: 8 kN/m2}]
#= L end_anchorage = 1.220
#= L slab_spacing s = 150 mm
#= L end_fixity M_end = 5.4 kNm
---
# Away from the greatest moment the bars may lie 3 h and 400 mm apart, by 9.3.1.1(3), and no more. By the rule itself.
load_cases: [{id: G, type: permanent}]
members:
  - id: L
    type: rc-slab
    concrete: C25/30
    rebar: B500B
    cover: 25 mm
    self_weight: false
    creep: 2
    thickness: 200 mm
    spans: [4 m]
    bottom: Ø16/480
    curtailed: [{bottom: Ø16/480, from: 0.5 m, to: 3.5 m}]
    loads: [{case: G, area: 6 kN/m2}]
#= L slab_spacing = fail
