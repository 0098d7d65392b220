# Design with given dimensions. Independent enumeration of the choices.
members:
  - id: K
    type: rc-section
    concrete: C25/30
    rebar: B500B
    cover: 25 mm
    section: {b: 300 mm, h: 500 mm}
    stirrups: Ø8/150
    bottom: auto
    forces: [{name: ULS1, M_y: 180 kNm}]
#= K chosen bottom = 5Ø16
#= K bending A_s_req = 995.9 mm2
#= K = pass
---
# The lightest stirrups for the force. Independent enumeration of the choices.
members:
  - id: K
    type: rc-section
    concrete: C25/30
    rebar: B500B
    cover: 25 mm
    section: {b: 300 mm, h: 500 mm}
    stirrups: auto
    bottom: 4Ø20
    forces: [{name: ULS1, V_z: 140 kN}]
#= K chosen stirrups = Ø8/125
#= K = pass
---
# The lightest stirrups by the detailing rules. Independent enumeration of the choices.
members:
  - id: K
    type: rc-section
    concrete: C25/30
    rebar: B500B
    cover: 25 mm
    section: {b: 300 mm, h: 500 mm}
    stirrups: auto
    bottom: 4Ø20
    forces: [{name: ULS1, V_z: 20 kN}]
#= K chosen stirrups = Ø8/325
---
# Top bars for hogging. Independent enumeration of the choices.
members:
  - id: K
    type: rc-section
    concrete: C25/30
    rebar: B500B
    cover: 25 mm
    section: {b: 300 mm, h: 500 mm}
    stirrups: Ø8/150
    top: auto
    forces: [{name: ULS1, M_y: -100 kNm}]
#= K chosen top = 5Ø12
---
# The least area decides. Independent enumeration of the choices.
members:
  - id: K
    type: rc-section
    concrete: C25/30
    rebar: B500B
    cover: 25 mm
    section: {b: 300 mm, h: 500 mm}
    stirrups: Ø8/150
    bottom: auto
    forces: [{name: ULS1, M_y: 5 kNm}]
#= K chosen bottom = 2Ø12
---
# A T with the block in its flange. Independent enumeration of the choices.
members:
  - id: K
    type: rc-section
    concrete: C25/30
    rebar: B500B
    cover: 25 mm
    section: {b: 250 mm, h: 500 mm, b_eff: 600 mm, h_f: 80 mm}
    stirrups: Ø8/150
    bottom: auto
    forces: [{name: ULS1, M_y: 200 kNm}]
#= K chosen bottom = 2Ø28
#= K bending A_s_req = 1070.4 mm2
---
# A T with the block in its web. Independent enumeration of the choices.
members:
  - id: K
    type: rc-section
    concrete: C25/30
    rebar: B500B
    cover: 25 mm
    section: {b: 250 mm, h: 500 mm, b_eff: 600 mm, h_f: 80 mm}
    stirrups: Ø8/150
    bottom: auto
    forces: [{name: ULS1, M_y: 360 kNm}]
#= K chosen bottom = 5Ø20; 2Ø20
#= K bending A_s_req = 2073.0 mm2
---
# Beyond M_0 compression bars are added, and the tension bars still yield. M_0 is at most 395 kNm here.
# The lightest pair has 3597 mm² and the next 3619 mm². Independent enumeration of all pairs, by strain compatibility.
members:
  - id: K
    type: rc-section
    concrete: C25/30
    rebar: B500B
    cover: 25 mm
    section: {b: 300 mm, h: 500 mm}
    stirrups: Ø8/150
    bottom: auto
    top: auto
    forces: [{name: ULS1, M_y: 450 kNm}]
#= K chosen bottom = 6Ø20; 3Ø20
#= K chosen top = 5Ø14
#= K bending M_Rd = 451.57 kNm | within 0.1 %
#= K = pass
#= K bending = pass
---
# Both faces, for a moment of either sign. The lightest pair has 1547 mm² and the next, with 5Ø16 below, 1571 mm². 2Ø25
# suffice only with the help of the top bars. Independent enumeration of all pairs, by strain compatibility.
members:
  - id: K
    type: rc-section
    concrete: C25/30
    rebar: B500B
    cover: 25 mm
    section: {b: 300 mm, h: 500 mm}
    stirrups: Ø8/150
    bottom: auto
    top: auto
    forces: [{name: ULS1, M_y: 180 kNm}, {name: ULS2, M_y: -100 kNm}]
#= K chosen bottom = 2Ø25
#= K chosen top = 5Ø12
#= K bending M_Rd = 180.67 kNm | within 0.1 %
#= K = pass
---
# The areas that a moment beyond M_0 asks for. Independent enumeration of the choices.
members:
  - id: K
    type: rc-section
    concrete: C25/30
    rebar: B500B
    cover: 25 mm
    section: {b: 300 mm, h: 500 mm}
    stirrups: Ø8/150
    bottom: auto
    top: 3Ø20
    forces: [{name: ULS1, M_y: 440 kNm}]
#= K chosen bottom = 6Ø20; 3Ø20
#= K bending M_0 = 365.3 kNm
#= K bending A_s_prime_req = 429.2 mm2
#= K bending A_s_req = 2945.1 mm2
---
# The crack width decides. Independent enumeration of the choices.
members:
  - id: K
    type: rc-section
    concrete: C25/30
    rebar: B500B
    cover: 25 mm
    section: {b: 300 mm, h: 500 mm}
    stirrups: Ø8/150
    bottom: auto
    creep: 2
    w_max: 0.15 mm
    forces: [{name: ULS1, M_y: 120 kNm}, {name: SLS2, limit_state: quasi-permanent, M_y: 90 kNm}]
#= K chosen bottom = 6Ø16
#= K = pass
---
# Both faces under compression and bending. 3Ø20 on each face resist 291 kNm, so a choice exists.
members:
  - id: K
    type: rc-section
    concrete: C25/30
    rebar: B500B
    cover: 25 mm
    section: {b: 300 mm, h: 500 mm}
    stirrups: Ø8/150
    bottom: auto
    top: auto
    forces: [{name: ULS1, N: -1500 kN, M_y: 250 kNm}]
#= K = pass
---
# Torsion asks for bars as well as stirrups. 4Ø20, 2Ø16 and Ø10/125 pass by independent computation, so a choice
# exists.
members:
  - id: K
    type: rc-section
    concrete: C25/30
    rebar: B500B
    cover: 25 mm
    section: {b: 300 mm, h: 500 mm}
    stirrups: auto
    bottom: auto
    top: auto
    sides: 2Ø12
    forces: [{name: ULS1, T: 30 kNm, M_y: 120 kNm, V_z: 60 kN}]
#= K = pass
---
# Free design of the depth. Closed form: d_req = 395 mm, and 3Ø28 leave d = 403 mm.
members:
  - id: K
    type: rc-section
    concrete: C25/30
    rebar: B500B
    cover: 25 mm
    section: {b: 300 mm, h: auto}
    stirrups: Ø8/150
    bottom: auto
    forces: [{name: ULS1, M_y: 250 kNm}]
#= K bending d_req = 395.3 mm
#= K chosen section = {b: 300 mm, h: 450 mm}
#= K = pass
---
# Free design of the width, with a given ξ_c. Closed form: b ≥ 314 mm with d = 461 mm.
members:
  - id: K
    type: rc-section
    concrete: C25/30
    rebar: B500B
    cover: 25 mm
    section: {b: auto, h: 500 mm, xi_c: 0.2}
    stirrups: Ø8/150
    bottom: auto
    forces: [{name: ULS1, M_y: 200 kNm}]
#= K chosen section = {b: 350 mm, h: 500 mm}
---
# Free design of both sizes. Closed form: 250 mm asks for d = 387 mm, and 200 × 400 mm for 433 mm.
members:
  - id: K
    type: rc-section
    concrete: C25/30
    rebar: B500B
    cover: 25 mm
    section: {b: auto, h: auto}
    stirrups: Ø8/150
    bottom: auto
    forces: [{name: ULS1, M_y: 200 kNm}]
#= K chosen section = {b: 250 mm, h: 450 mm}
---
# Nothing fits: the strut limits the design. V_Rd,max is 555 kN at most.
members:
  - id: K
    type: rc-section
    concrete: C25/30
    rebar: B500B
    cover: 25 mm
    section: {b: 300 mm, h: 500 mm}
    stirrups: auto
    bottom: 4Ø20
    forces: [{name: ULS1, V_z: 700 kN}]
#= K design = fail
#= K design reason = … Shear
---
# Nothing fits: the moment limits the design. The concrete alone takes less than b d² f_cd/2 = 531 kNm.
members:
  - id: K
    type: rc-section
    concrete: C25/30
    rebar: B500B
    cover: 25 mm
    section: {b: 300 mm, h: 500 mm}
    stirrups: Ø8/150
    bottom: auto
    forces: [{name: ULS1, M_y: 700 kNm}]
#= K design = fail
#= K design reason = … Bending
---
# A slab with d = 170 mm in C20/25 under 62.78 kNm/m needs 933 mm²/m. JRC Handbook 2, Annex B.
load_cases: [{id: G, type: permanent}, {id: Q, type: imposed, category: B}]
members:
  - id: L
    type: rc-slab
    concrete: C20/25
    rebar: B500B
    cover: 22 mm
    self_weight: false
    creep: 2
    thickness: 200 mm
    spans: [4 m]
    bottom: auto
    loads: [{case: G, area: 6.7 kN/m2}, {case: Q, area: 14.9 kN/m2}]
#= L bending M_Ed = 62.78 kNm
#= L bending d = 170 mm
#= L bending A_s_req = 933 mm2
---
# The lightest bars of a slab; no top bars are needed. Independent enumeration of the choices.
load_cases: [{id: G, type: permanent}, {id: Q, type: imposed, category: B}]
members:
  - id: L
    type: rc-slab
    concrete: C25/30
    rebar: B500B
    cover: 25 mm
    self_weight: false
    creep: 2
    thickness: 200 mm
    spans: [3 m]
    bottom: auto
    top: auto
    loads: [{case: G, area: 6 kN/m2}, {case: Q, area: 5 kN/m2}]
#= L chosen bottom = Ø8/200
#= L chosen top = none
#= L = pass
---
# Thickness and bars of a slab. The choice must pass every check.
load_cases: [{id: G, type: permanent}, {id: Q, type: imposed, category: B}]
members:
  - id: L
    type: rc-slab
    concrete: C25/30
    rebar: B500B
    cover: 25 mm
    creep: 2
    thickness: auto
    spans: [3 m]
    bottom: auto
    loads: [{case: G, area: 2 kN/m2}, {case: Q, area: 3 kN/m2}]
#= L = pass
---
# Bars and stirrups of a simple beam. Independent enumeration of the choices.
load_cases: [{id: G, type: permanent}, {id: Q, type: imposed, category: B}]
members:
  - id: G
    type: rc-beam
    concrete: C25/30
    rebar: B500B
    cover: 25 mm
    section: {b: 300 mm, h: 500 mm}
    stirrups: auto
    self_weight: false
    creep: 2
    spans: [4 m]
    bottom: auto
    loads: [{case: G, line: 15 kN/m}, {case: Q, line: 20 kN/m}]
#= G chosen bottom = 5Ø12
#= G chosen stirrups = Ø8/225
#= G bending A_s_req = 527.7 mm2
#= G = pass
---
# Every span and support of a beam with a cantilever. The choice must pass every check.
load_cases: [{id: G, type: permanent}, {id: Q, type: imposed, category: B}]
members:
  - id: G
    type: rc-beam
    concrete: C25/30
    rebar: B500B
    cover: 25 mm
    section: {b: 300 mm, h: 500 mm}
    stirrups: auto
    self_weight: false
    creep: 2
    spans: [6 m, 2 m]
    ends: [pinned, free]
    support_width: 300 mm
    bottom: auto
    top: auto
    loads: [{case: G, line: 20 kN/m}, {case: Q, line: 12 kN/m}]
#= G = pass
---
# Free design of a beam with clear spans and its own weight. The choice must pass every check.
load_cases: [{id: G, type: permanent}, {id: Q, type: imposed, category: B}]
members:
  - id: G
    type: rc-beam
    concrete: C25/30
    rebar: B500B
    cover: 25 mm
    section: {b: 300 mm, h: auto}
    stirrups: auto
    creep: 2
    clear_spans: [5.7 m]
    support_width: 300 mm
    bottom: auto
    hooks: true
    loads: [{case: G, line: 20 kN/m}, {case: Q, line: 12 kN/m}]
#= G = pass
---
# No bars make this beam stiff enough. Even uncracked with 4 % of bars, it sags by more than L/250.
load_cases: [{id: G, type: permanent}]
members:
  - id: G
    type: rc-beam
    concrete: C25/30
    rebar: B500B
    cover: 25 mm
    section: {b: 300 mm, h: 300 mm}
    stirrups: Ø8/150
    self_weight: false
    creep: 2
    spans: [9 m]
    bottom: auto
    loads: [{case: G, line: 8 kN/m}]
#= G design = fail
#= G design reason = … Deflection
---
# The stirrups that a shear needs, V / (0.9 d f_yd cot θ) with d = 457 mm, appear where it exceeds V_Rd,c = 77.6 kN.
# Closed forms.
members:
  - id: ENOUGH
    type: rc-section
    concrete: C25/30
    rebar: B500B
    cover: 25 mm
    section: {b: 300 mm, h: 500 mm}
    bottom: 4Ø20
    stirrups: Ø8/150
    forces: [{name: ULS, V_z: 110 kN}]
    #= ENOUGH shear a_sw_req = 615.1 mm2/m
    #= ENOUGH shear = 0.9178
    #= ENOUGH shear = pass
  - id: TOO_FEW
    type: rc-section
    concrete: C25/30
    rebar: B500B
    cover: 25 mm
    section: {b: 300 mm, h: 500 mm}
    bottom: 4Ø20
    stirrups: Ø8/150
    forces: [{name: ULS, V_z: -140 kN}]
    #= TOO_FEW shear a_sw_req = 782.9 mm2/m
    #= TOO_FEW shear = 1.168
    #= TOO_FEW shear = fail
  - id: FLAT_STRUT
    type: rc-section
    concrete: C25/30
    rebar: B500B
    cover: 25 mm
    section: {b: 300 mm, h: 500 mm}
    bottom: 4Ø20
    stirrups: Ø8/150
    cot_theta: 2
    forces: [{name: ULS, V_z: 200 kN}]
    #= FLAT_STRUT shear a_sw_req = 559.2 mm2/m
    #= FLAT_STRUT shear = 0.8344
    #= FLAT_STRUT shear = pass
  - id: CONCRETE
    type: rc-section
    concrete: C25/30
    rebar: B500B
    cover: 25 mm
    section: {b: 300 mm, h: 500 mm}
    bottom: 4Ø20
    stirrups: Ø8/150
    forces: [{name: ULS, V_z: 70 kN}]
    #= CONCRETE shear a_sw_req = absent
    #= CONCRETE shear = pass
  - id: BARE
    type: rc-section
    concrete: C25/30
    rebar: B500B
    cover: 25 mm
    section: {b: 300 mm, h: 500 mm}
    bottom: 4Ø20
    forces: [{name: ULS, V_z: 110 kN}]
    #= BARE shear a_sw_req = absent
    #= BARE shear = fail
---
# Both faces `auto` under an axial force: the lightest pair, for either sense of the moment. Independent enumeration of
# the choices.
members:
  - id: SAGGING
    type: rc-section
    concrete: C25/30
    rebar: B500B
    cover: 25 mm
    section: {b: 300 mm, h: 500 mm}
    stirrups: Ø8/150
    bottom: auto
    top: auto
    forces: [{name: ULS, N: -1500 kN, M_y: 250 kNm}]
    #= SAGGING chosen bottom = 2Ø14
    #= SAGGING chosen top = 4Ø16
    #= SAGGING bending M_Rd = 250.6 kNm
    #= SAGGING = pass
  - id: HOGGING
    type: rc-section
    concrete: C25/30
    rebar: B500B
    cover: 25 mm
    section: {b: 300 mm, h: 500 mm}
    stirrups: Ø8/150
    bottom: auto
    top: auto
    forces: [{name: ULS, N: -1500 kN, M_y: -250 kNm}]
    #= HOGGING chosen bottom = 4Ø16
    #= HOGGING chosen top = 2Ø14
    #= HOGGING bending M_Rd = 250.6 kNm
    #= HOGGING = pass
