# A centric prism. Closed forms: σ_pm0 = σ_p0 / (1 + α ρ), and (5.46) with e = 0. Lifting points are missing.
load_cases: [{id: G, type: permanent}]
members:
  - id: P
    type: prestressed-beam
    concrete: C40/50
    rebar: B500B
    cover: 25 mm
    exposure: XC1
    strand: {diameter: 12.9 mm, area: 100 mm2, rho_1000: 0 %}
    transfer: {age: 28 day}
    stirrups: Ø8/150
    prestress: pre-tensioned
    stress: 1200 MPa
    spans: [6 m]
    section: {b: 300 mm, h: 300 mm}
    self_weight: false
    creep: 2
    loads: [{case: G, line: 0.1 kN/m}]
    tendons: [{strands: 4, height: 150 mm}]
    bottom: 2Ø12
    top: 2Ø12
#= P Delta_sigma_el = 28.82 MPa
#= P transfer sigma_c = 5.466 MPa
#= P Delta_sigma_csr = 140.4 MPa
#= P l_pt = 701.6 mm
#= P l_pt_1 = 561.3 mm
#= P l_pt_2 = 842 mm
#= P camber w = 0.00 mm
#= P lifting = not-checked
---
# Load balancing. Closed forms: P = 600 kN with a sag of 200 mm lifts 8 P f / L² = 9.6 kN/m. Under that load the stress
# is P / A throughout, and without it the camber is 5 P f L² / (48 E I). The anchorage is not given.
parameters: {r_sup_post: 1, r_inf_post: 1}
load_cases: [{id: G, type: permanent}]
members:
  - id: P
    type: prestressed-beam
    concrete: C40/50
    rebar: B500B
    cover: 25 mm
    exposure: XC1
    strand: {diameter: 15.7 mm, area: 150 mm2, rho_1000: 0 %}
    transfer: {age: 28 day}
    stirrups: Ø8/150
    prestress: post-tensioned
    friction: 0
    slip: 0 mm
    creep: 0
    environment: {humidity: 100 %}
    stress: 1000 MPa
    self_weight: false
    spans: [10 m]
    section: {b: 300 mm, h: 600 mm}
    loads: [{case: G, line: 9.6 kN/m}]
    tendons: [{strands: 4, duct: 50 mm, profile: parabolic, height: [300 mm, 100 mm, 300 mm]}]
    bottom: 2Ø12
    top: 2Ø12
#= P P_m_0 = 600 kN
#= P camber w = -6.572 mm
#= P deflection w_q = 6.572 mm
#= P deflection w_p = -6.48 mm
#= P stress_limits sigma_c = 3.38 MPa | autogenous shrinkage takes 1.4 % of P
#= P crack_width sigma_ct = 0 MPa
#= P splitting = not-checked
#= P magnel_region = 1
---
# Two equal spans with a straight tendon. Closed forms: M_sec = 1.5 P e, and the reactions M_sec / L and −2 M_sec / L.
# P is 600 kN less 1.4 % of autogenous shrinkage.
load_cases: [{id: G, type: permanent}]
members:
  - id: P
    type: prestressed-beam
    concrete: C40/50
    rebar: B500B
    cover: 25 mm
    exposure: XC1
    strand: {diameter: 15.7 mm, area: 150 mm2, rho_1000: 0 %}
    transfer: {age: 28 day}
    stirrups: Ø8/150
    prestress: post-tensioned
    friction: 0
    slip: 0 mm
    creep: 0
    environment: {humidity: 100 %}
    stress: 1000 MPa
    self_weight: false
    spans: [10 m, 10 m]
    section: {b: 300 mm, h: 600 mm}
    loads: [{case: G, line: 5 kN/m}]
    tendons: [{strands: 4, duct: 50 mm, height: 200 mm}]
    bottom: 3Ø16
    top: 3Ø16
#= P M_sec_2 = 88.72 kNm
#= P R_sec_1 = 8.872 kN
#= P R_sec_2 = -17.74 kN
---
# The secondary reactions go on to the members below. Closed forms: 1.5 P e / L = 9 kN at an end, with the 600 kN after
# transfer, joins the permanent 3/8 g L = 18.75 kN. The −18 kN in the middle would relieve 10/8 g L = 62.5 kN, and is left
# out. Each stands at midspan of 4 m, so the moment is 1.35 R · 1 m.
load_cases: [{id: G, type: permanent}]
members:
  - id: P
    type: prestressed-beam
    concrete: C40/50
    rebar: B500B
    cover: 25 mm
    exposure: XC1
    strand: {diameter: 15.7 mm, area: 150 mm2, rho_1000: 0 %}
    transfer: {age: 28 day}
    stirrups: Ø8/150
    prestress: post-tensioned
    friction: 0
    slip: 0 mm
    creep: 0
    environment: {humidity: 100 %}
    stress: 1000 MPa
    self_weight: false
    spans: [10 m, 10 m]
    section: {b: 300 mm, h: 600 mm}
    loads: [{case: G, line: 5 kN/m}]
    tendons: [{strands: 4, duct: 50 mm, height: 200 mm}]
    bottom: 3Ø16
    top: 3Ø16
  - {id: B1, type: beam, spans: [4 m], self_weight: false, loads: [{from: P, support: 1, at: 2 m}]}
  - {id: B2, type: beam, spans: [4 m], self_weight: false, loads: [{from: P, support: 2, at: 2 m}]}
  - {id: B3, type: beam, spans: [4 m], self_weight: false, loads: [{from: P, support: 3, at: 2 m}]}
#= B1 M_Ed_max = 37.46 kNm | within 0.1 %
#= B2 M_Ed_max = 84.38 kNm | within 0.1 %
#= B3 M_Ed_max = 37.46 kNm | within 0.1 %
---
# Two equal spans with one parabola each. Closed form: M_sec = P (f − e) for the sag f = 300 mm below the chord and e =
# 200 mm above the centroid at the support. Jacked from the right.
load_cases: [{id: G, type: permanent}]
members:
  - id: P
    type: prestressed-beam
    concrete: C40/50
    rebar: B500B
    cover: 25 mm
    exposure: XC1
    strand: {diameter: 15.7 mm, area: 150 mm2, rho_1000: 0 %}
    transfer: {age: 28 day}
    stirrups: Ø8/150
    prestress: post-tensioned
    friction: 0
    slip: 0 mm
    creep: 0
    environment: {humidity: 100 %}
    stress: 1000 MPa
    self_weight: false
    spans: [10 m, 10 m]
    section: {b: 300 mm, h: 600 mm}
    loads: [{case: G, line: 14 kN/m}]
    tendons: [{strands: 4, duct: 50 mm, profile: parabolic, height: [300 mm, 100 mm, 500 mm, 100 mm, 300 mm], reversal: 0}]
    jacking: right
    bottom: 3Ø16
    top: 3Ø16
#= P M_sec_2 = 59.16 kNm
---
# Without stress the beam is the ordinary one of concrete-beams.yaml, whose values these are. A tiny unbonded strand
# adds 1 kN.
load_cases: [{id: G, type: permanent}, {id: Q, type: imposed, category: B}]
members:
  - id: P
    type: prestressed-beam
    concrete: C25/30
    rebar: B500B
    cover: 25 mm
    exposure: XC1
    strand: {diameter: 5 mm, area: 10 mm2}
    transfer: {age: 28 day}
    stirrups: Ø8/150
    prestress: unbonded
    stress: 0 MPa
    slip: 0 mm
    spans: [6 m]
    section: {b: 300 mm, h: 500 mm}
    creep: 2
    bottom: 4Ø20
    loads: [{case: G, line: 15 kN/m}, {case: Q, line: 8 kN/m}]
    tendons: [{strands: 1, duct: 5 mm, height: 100 mm}]
#= P P_m_t = 0 kN
#= P bending M_Ed = 167.9 kNm
#= P bending M_Rd = 219.84 kNm
#= P crack_width M = 95.17 kNm
#= P stress_limits M = 120.4 kNm
#= P crack_width w_k = 0.1577 mm | within 1 %
#= P shear V_Rd_s = 119.7 kN
#= P magnel_region = absent
---
# The same with a grouted strand, which strains with the section to 1271 MPa and adds 3.7 kNm to the 219.84 kNm of the
# bars. The crack width is now under the frequent loads, (18.75 + 0.5 · 8) · 6² / 8. Independent computation.
load_cases: [{id: G, type: permanent}, {id: Q, type: imposed, category: B}]
members:
  - id: P
    type: prestressed-beam
    concrete: C25/30
    rebar: B500B
    cover: 25 mm
    exposure: XC1
    strand: {diameter: 5 mm, area: 10 mm2}
    transfer: {age: 28 day}
    stirrups: Ø8/150
    prestress: post-tensioned
    stress: 0 MPa
    slip: 0 mm
    spans: [6 m]
    section: {b: 300 mm, h: 500 mm}
    creep: 2
    bottom: 4Ø20
    loads: [{case: G, line: 15 kN/m}, {case: Q, line: 8 kN/m}]
    tendons: [{strands: 1, duct: 5 mm, height: 100 mm}]
#= P P_m_t = 0 kN
#= P bending M_Ed = 167.9 kNm
#= P bending M_Rd = 223.52 kNm | within 0.1 %
#= P crack_width combination = G + 0.5 Q
#= P crack_width M = 102.375 kNm
#= P crack_width sigma_s = 208.05 MPa | within 0.1 %
#= P crack_width w_k = 0.1708 mm
#= P stress_limits M = 120.4 kNm
---
# A pre-tensioned beam that cracks in service, with every loss on the bed. The frequent moment is (4.5 + 9 + 0.5 · 10)
# · 10² / 8, and with ψ2 in place of ψ1 it would be 206.25 kNm. Independent computation.
load_cases: [{id: G, type: permanent}, {id: Q, type: imposed, category: B}]
members:
  - id: P
    type: prestressed-beam
    concrete: C40/50
    rebar: B500B
    cover: 25 mm
    exposure: XC1
    strand: {diameter: 12.9 mm, area: 100 mm2}
    transfer: {age: 2 day, strength: 30 MPa}
    stirrups: Ø8/150
    prestress: pre-tensioned
    stress: 1300 MPa
    spans: [10 m]
    section: {b: 300 mm, h: 600 mm}
    loads: [{case: G, line: 9 kN/m}, {case: Q, line: 10 kN/m}]
    tendons: [{strands: 4, height: 100 mm}]
    environment: {cement: R}
    bed: 50 m
    slip: 6 mm
    heat_curing: {rise: 30 K, duration: 0.5 day}
    overhang: 150 mm
    lifting: {at: 0.8 m}
    bottom: 3Ø16
    top: 2Ø12
#= P Delta_sigma_sl = 23.4 MPa
#= P Delta_sigma_theta = 29.25 MPa
#= P t_eq = 25.48 day
#= P Delta_sigma_r_0 = 11.29 MPa
#= P Delta_sigma_el = 24.92 MPa
#= P Delta_sigma_pr = 38.04 MPa
#= P Delta_sigma_csr = 133.2 MPa
#= P transfer sigma_c = 7.725 MPa
#= P lifting sigma_c = 9.984 MPa
#= P stress_limits sigma_c = 22.57 MPa
#= P stress_limits sigma_s = 256.8 MPa
#= P tendon_service Delta_sigma_p = 210.8 MPa
#= P crack_width combination = G + 0.5 Q
#= P crack_width M = 231.25 kNm
#= P crack_width sigma_s = 170.5 MPa
#= P crack_width w_k = 0.1232 mm | within 1 %
#= P camber w = -3.49 mm
#= P deflection w = 34.37 mm
#= P bending = 1.069
#= P brittle_failure M_Rd = 388.5 kNm
#= P brittle_failure M_cr = 192.5 kNm
#= P shear = 0.909 | within 7 %: the cracks begin between two cuts
#= P decompression = absent
---
# XC3 asks for decompression under the quasi-permanent loads, which fails at the face, and the given w_max fails too.
# Independent computation.
load_cases: [{id: G, type: permanent}, {id: Q, type: imposed, category: B}]
members:
  - id: P
    type: prestressed-beam
    concrete: C40/50
    rebar: B500B
    cover: 35 mm
    exposure: XC3
    strand: {diameter: 12.9 mm, area: 100 mm2}
    transfer: {age: 28 day}
    stirrups: Ø8/150
    prestress: pre-tensioned
    stress: 1300 MPa
    spans: [10 m]
    section: {b: 300 mm, h: 600 mm}
    loads: [{case: G, line: 9 kN/m}, {case: Q, line: 10 kN/m}]
    tendons: [{strands: 4, height: 100 mm}]
    lifting: {at: 0.8 m}
    bottom: 3Ø16
    top: 2Ø12
    w_max: 0.05 mm
#= P decompression = fail
#= P decompression M = 206.25 kNm
#= P decompression sigma_M = 11.46 MPa
#= P crack_width = fail
---
# XD1 asks for decompression 25 mm beyond the strands under the frequent loads: (4.5 + 3 + 0.7 · 4) · 10² / 8. Harped
# strands of class 3, slow cement, lifting at a later age. Independent computation.
load_cases: [{id: G, type: permanent}, {id: Q, type: imposed, category: C}]
members:
  - id: P
    type: prestressed-beam
    concrete: C40/50
    rebar: B500B
    cover: 45 mm
    exposure: XD1
    strand: {diameter: 12.9 mm, area: 100 mm2, relaxation_class: 3}
    transfer: {age: 14 day}
    stirrups: Ø8/150
    prestress: pre-tensioned
    stress: 1300 MPa
    spans: [10 m]
    section: {b: 300 mm, h: 600 mm}
    loads: [{case: G, line: 3 kN/m}, {case: Q, line: 4 kN/m}]
    tendons: [{strands: 6, profile: harped, hold_down: 0.3333, height: [250 mm, 120 mm, 250 mm]}]
    lifting: {at: 1 m, dynamic: 1.5, age: 28 day}
    bottom: 2Ø12
    top: 2Ø12
    release: gradual
    environment: {cement: S}
#= P f_ck_t = 33.01 MPa
#= P Delta_sigma_pr = 96.05 MPa
#= P P_m_t = 626.5 kN
#= P decompression M = 128.75 kNm
#= P decompression@bottom = 0.672
#= P lifting f_ck_t = 40 MPa
#= P lifting sigma_c = 11.37 MPa
#= P camber w = -5.002 mm
#= P bending = 0.499
---
# A short I beam without bars, which bending does not crack: the principal tension of (6.4) at the weakest level of the
# web. Independent computation.
load_cases: [{id: G, type: permanent}]
members:
  - id: P
    type: prestressed-beam
    concrete: C50/60
    rebar: B500B
    cover: 25 mm
    exposure: XC1
    strand: {diameter: 12.9 mm, area: 100 mm2}
    transfer: {age: 28 day}
    stirrups: Ø6/300
    prestress: pre-tensioned
    stress: 1300 MPa
    spans: [5 m]
    section: {b: 100 mm, h: 800 mm, b_eff: 400 mm, h_f: 120 mm, b_bottom: 400 mm, h_bottom: 160 mm}
    loads: [{case: G, line: 50 kN/m}]
    tendons: [{strands: 7, height: 80 mm}, {strands: 2, height: 720 mm}]
    overhang: 400 mm
    lifting: {at: 0.5 m}
#= P shear V_Ed = 153.4 kN
#= P shear V_Rd_c = 236.8 kN
#= P brittle_failure M_Rd = 665.5 kNm
#= P end_anchorage = absent
---
# Strands alone: the crack width by (7.14), and no bars where the top cracks in lifting. Independent computation.
load_cases: [{id: G, type: permanent}, {id: Q, type: imposed, category: B}]
members:
  - id: P
    type: prestressed-beam
    concrete: C40/50
    rebar: B500B
    cover: 25 mm
    exposure: XC1
    strand: {diameter: 12.9 mm, area: 100 mm2}
    transfer: {age: 28 day}
    stirrups: Ø8/150
    prestress: pre-tensioned
    stress: 1300 MPa
    spans: [10 m]
    section: {b: 300 mm, h: 600 mm}
    loads: [{case: G, line: 11 kN/m}, {case: Q, line: 9 kN/m}]
    tendons: [{strands: 5, height: 60 mm}]
    lifting: {at: 2 m}
#= P crack_width w_k = 0.2355 mm | within 1 %
#= P lifting = fail
---
# A short beam with poor bond, whose strands are not anchored for bending or for the strut at the support. Independent
# computation.
load_cases: [{id: G, type: permanent}]
members:
  - id: P
    type: prestressed-beam
    concrete: C40/50
    rebar: B500B
    cover: 25 mm
    exposure: XC1
    strand: {diameter: 12.9 mm, area: 100 mm2}
    transfer: {age: 28 day}
    stirrups: Ø8/150
    prestress: pre-tensioned
    stress: 1300 MPa
    spans: [3 m]
    section: {b: 300 mm, h: 600 mm}
    loads: [{case: G, line: 100 kN/m}]
    tendons: [{strands: 3, height: 300 mm}]
    overhang: 100 mm
#= P eta_1 = 0.7
#= P l_pt = 1076 mm
#= P bending = fail
#= P shear = fail
#= P end_anchorage F_E = 105.8 kN
#= P end_anchorage F_Rd = 13.18 kN | strands at mid-depth count half
#= P end_anchorage = fail
---
# A grouted T beam of one span with three tendons, whose slip reaches the far end. Independent computation.
load_cases: [{id: G, type: permanent}, {id: Q, type: imposed, category: B}]
members:
  - id: P
    type: prestressed-beam
    concrete: C40/50
    rebar: B500B
    cover: 25 mm
    exposure: XC1
    strand: {diameter: 15.7 mm, area: 150 mm2}
    transfer: {age: 10 day}
    stirrups: Ø10/150
    prestress: post-tensioned
    spans: [16 m]
    section: {b: 400 mm, h: 900 mm, b_eff: 1200 mm, h_f: 180 mm}
    loads: [{case: G, line: 18 kN/m}, {case: Q, line: 12 kN/m}]
    stress: 1400 MPa
    tendons: [{strands: 4, duct: 55 mm, profile: parabolic, height: [600 mm, 130 mm, 600 mm], count: 3}]
    bottom: 4Ø16
    top: 4Ø12
    cot_theta: 1.5
    anchorage: {plate: 300 mm, links: 16Ø12}
#= P Delta_sigma_mu = 51.56 MPa
#= P Delta_sigma_sl = 70.35 MPa
#= P Delta_sigma_el = 21.16 MPa
#= P Delta_sigma_csr = 143.1 MPa
#= P P_m_t = 2005 kN
#= P tendon_stress sigma_pm_0 = 1302 MPa
#= P stress_limits sigma_c = 11.17 MPa
#= P camber w = -11.19 mm
#= P deflection w = 29.49 mm | within 1 %
#= P bending = 0.9066
#= P brittle_failure M_Rd = 2109 kNm
#= P shear b_w = 317.5 mm
#= P shear = 0.5804 | within 7 %: the cracks begin between two cuts
#= P splitting T_Ed = 504 kN
#= P splitting T_Rd = 542.9 kN
#= P tendon_room b_req = 405 mm
#= P tendon_room = fail
---
# Two spans with unbonded strands of class 1, jacked from the left and cracked over the support. The losses take the
# mean stress along the tendons. Independent computation.
load_cases: [{id: G, type: permanent}, {id: Q, type: imposed, category: B}]
members:
  - id: P
    type: prestressed-beam
    concrete: C40/50
    rebar: B500B
    cover: 25 mm
    exposure: XC1
    strand: {diameter: 15.7 mm, area: 150 mm2, relaxation_class: 1}
    transfer: {age: 28 day}
    stirrups: Ø10/150
    prestress: unbonded
    spans: [10 m, 10 m]
    section: {b: 300 mm, h: 600 mm}
    loads: [{case: G, line: 14 kN/m}, {case: Q, line: 8 kN/m}]
    stress: 1380 MPa
    tendons: [{strands: 1, duct: 20 mm, profile: parabolic, height: [300 mm, 100 mm, 500 mm, 100 mm, 300 mm], count: 3}]
    bottom: 3Ø16
    top: 4Ø20
    anchorage: {plate: 100 mm, links: 4Ø10}
#= P Delta_sigma_mu = 9.885 MPa
#= P Delta_sigma_sl = 124 MPa
#= P Delta_sigma_el = 8.401 MPa
#= P Delta_sigma_csr = 268.1 MPa
#= P P_m_t = 436.3 kN
#= P M_sec_2 = 34.72 kNm
#= P crack_width combination = G + 0.3 Q
#= P crack_width w_k = 0.06248 mm | within 1 %
#= P stress_limits sigma_c = 19.72 MPa
#= P bending@support-2 = 0.863 | within 1 %
#= P bending@span-1 = 0.8638 | within 1 %
#= P brittle_failure@support-2 M_Rd = 500.8 kNm
#= P shear b_w = 228 mm
#= P shear@span-1 = 0.8841 | within 1 %
#= P splitting = fail
---
# Two grouted spans jacked from both ends, with a slip that dies out in the span, and decompression over the support.
# Independent computation.
load_cases: [{id: G, type: permanent}, {id: Q, type: imposed, category: B}]
members:
  - id: P
    type: prestressed-beam
    concrete: C40/50
    rebar: B500B
    cover: 35 mm
    exposure: XC3
    strand: {diameter: 15.7 mm, area: 150 mm2}
    transfer: {age: 28 day}
    stirrups: Ø8/150
    prestress: post-tensioned
    spans: [12 m, 12 m]
    section: {b: 300 mm, h: 600 mm}
    loads: [{case: G, line: 8 kN/m}, {case: Q, line: 4 kN/m}]
    stress: 1400 MPa
    jacking: both
    slip: 2 mm
    friction: 0.25
    tendons: [{strands: 4, duct: 50 mm, profile: parabolic, height: [300 mm, 110 mm, 490 mm, 110 mm, 300 mm], reversal: 0.15}]
    bottom: 2Ø16
    top: 3Ø16
#= P Delta_sigma_mu = 33.37 MPa
#= P Delta_sigma_sl = 39.59 MPa
#= P Delta_sigma_csr = 160.8 MPa
#= P P_m_t = 699.7 kN
#= P M_sec_2 = 43.09 kNm
#= P decompression@top M = -246.6 kNm
#= P decompression@top = fail
#= P bending@support-2 = 0.7573 | within 1 %
---
# Wind lifts a single span, and an accidental load takes γ_s = 1. The moments are (1.5 · 8 − 6.5) · 12² / 8 and (6.5 +
# 20) · 12² / 8.
load_cases: [{id: G, type: permanent}, {id: W, type: wind}, {id: A, type: accidental}]
members:
  - id: P
    type: prestressed-beam
    concrete: C40/50
    rebar: B500B
    cover: 25 mm
    exposure: XC1
    strand: {diameter: 15.7 mm, area: 150 mm2}
    transfer: {age: 28 day}
    stirrups: Ø8/150
    prestress: post-tensioned
    spans: [12 m]
    section: {b: 300 mm, h: 600 mm}
    loads: [{case: G, line: 2 kN/m}, {case: W, line: -8 kN/m}, {case: A, line: 20 kN/m}]
    stress: 1400 MPa
    tendons: [{strands: 4, duct: 50 mm, profile: parabolic, height: [300 mm, 100 mm, 300 mm]}]
    bottom: 2Ø12
    top: 3Ø20
    cot_theta: auto
#= P bending#1 M_Ed = 477 kNm | within 1 %: a cut beside midspan governs
#= P bending#1 sigma_p_Rd = 1599.6 MPa
#= P bending#2 M_Ed = 99 kNm
---
# An empty Magnel region: the range of the moment, 1000 kNm, exceeds W (0.6 f_ck + f_ctm) = 495 kNm. The checks of
# service and strength fail, and so do the rules for cover, bars and stirrups.
load_cases: [{id: G, type: permanent}, {id: Q, type: imposed, category: B}]
members:
  - id: P
    type: prestressed-beam
    concrete: C40/50
    rebar: B500B
    cover: 15 mm
    exposure: XC1
    strand: {diameter: 15.7 mm, area: 150 mm2}
    transfer: {age: 28 day}
    stirrups: Ø6/500
    prestress: post-tensioned
    spans: [10 m]
    section: {b: 300 mm, h: 600 mm}
    loads: [{case: G, line: 40 kN/m}, {case: Q, line: 40 kN/m}]
    stress: 1400 MPa
    tendons: [{strands: 4, duct: 50 mm, profile: parabolic, height: [300 mm, 60 mm, 300 mm]}]
    bottom: 2Ø12
    top: 12Ø12
#= P magnel_region = 0
#= P stress_limits = fail
#= P tendon_service = fail
#= P sustained_stress = fail
#= P crack_width = fail
#= P deflection = fail
#= P bending = fail
#= P shear = fail
#= P cover = fail
#= P tendon_room = fail
#= P bar_spacing@top = fail
#= P stirrup_rules = fail
---
# Too much prestress: 1500 MPa exceeds 0.9 f_p0.1k = 1440 MPa, and creep is not linear. Independent computation.
load_cases: [{id: G, type: permanent}]
members:
  - id: P
    type: prestressed-beam
    concrete: C40/50
    rebar: B500B
    cover: 25 mm
    exposure: XC1
    strand: {diameter: 15.7 mm, area: 150 mm2}
    transfer: {age: 7 day}
    stirrups: Ø8/150
    prestress: post-tensioned
    spans: [14 m]
    section: {b: 300 mm, h: 600 mm}
    loads: [{case: G, line: 1 kN/m}]
    stress: 1500 MPa
    tendons: [{strands: 12, duct: 80 mm, height: 150 mm}]
    bottom: 2Ø12
    top: 2Ø12
    deflection: L/500
#= P tendon_stress = fail
#= P Delta_sigma_csr = 399.7 MPa
#= P brittle_failure M_Rd = 736.2 kNm
#= P camber w = -39.6 mm
#= P transfer = fail
#= P camber = fail
---
# One strand cannot take 1.15 times the cracking moment. Independent computation.
load_cases: [{id: G, type: permanent}]
members:
  - id: P
    type: prestressed-beam
    concrete: C40/50
    rebar: B500B
    cover: 25 mm
    exposure: XC1
    strand: {diameter: 12.9 mm, area: 100 mm2}
    transfer: {age: 28 day}
    stirrups: Ø8/150
    prestress: post-tensioned
    spans: [6 m]
    section: {b: 300 mm, h: 600 mm}
    loads: [{case: G, line: 1 kN/m}]
    stress: 1200 MPa
    tendons: [{strands: 1, duct: 30 mm, height: 100 mm}]
#= P brittle_failure = 1.515
#= P brittle_failure = fail
#= P bending = pass
---
# The tendons pull 4500 kN, and the whole section takes 200 · 300 · 26.67 = 1600 kN.
load_cases: [{id: G, type: permanent}]
members:
  - id: P
    type: prestressed-beam
    concrete: C40/50
    rebar: B500B
    cover: 25 mm
    exposure: XC1
    strand: {diameter: 15.7 mm, area: 150 mm2}
    transfer: {age: 28 day}
    stirrups: Ø8/150
    prestress: unbonded
    spans: [6 m]
    section: {b: 200 mm, h: 300 mm}
    loads: [{case: G, line: 1 kN/m}]
    stress: 1000 MPa
    creep: 0
    tendons: [{strands: 30, duct: 100 mm, height: 150 mm}]
#= P bending = fail
#= P brittle_failure = fail
#= P transfer = fail
---
# The ducts are empty at transfer. The net section has 24.5 MPa at the bottom, above 0.6 · 39 = 23.4 MPa; the gross one
# has 22.3 MPa. Independent computation.
load_cases: [{id: G, type: permanent}]
members:
  - id: P
    type: prestressed-beam
    concrete: C40/50
    rebar: B500B
    cover: 25 mm
    exposure: XC1
    strand: {diameter: 15.7 mm, area: 150 mm2}
    transfer: {age: 20 day, strength: 39 MPa}
    stirrups: Ø8/150
    prestress: post-tensioned
    spans: [14 m]
    section: {b: 400 mm, h: 600 mm}
    loads: [{case: G, line: 8 kN/m}]
    stress: 1300 MPa
    friction: 0
    slip: 0 mm
    tendons: [{strands: 6, duct: 80 mm, profile: parabolic, height: [300 mm, 130 mm, 300 mm], count: 2}]
    bottom: 2Ø10
    top: 2Ø10
#= P transfer = fail
---
# Tendons listed one by one at the same height lie side by side: b_w = 250 − 0.5 · 3 · 60, and they need 2 · 70 + 5 ·
# 60 = 440 mm.
load_cases: [{id: G, type: permanent}]
members:
  - id: P
    type: prestressed-beam
    concrete: C40/50
    rebar: B500B
    cover: 25 mm
    exposure: XC1
    strand: {diameter: 15.7 mm, area: 150 mm2}
    transfer: {age: 28 day}
    stirrups: Ø8/150
    prestress: post-tensioned
    spans: [10 m]
    section: {b: 250 mm, h: 700 mm}
    loads: [{case: G, line: 15 kN/m}]
    stress: 1300 MPa
    tendons:
      - {strands: 2, duct: 60 mm, height: 250 mm}
      - {strands: 2, duct: 60 mm, height: 250 mm}
      - {strands: 2, duct: 60 mm, height: 250 mm}
    bottom: 2Ø16
    top: 2Ø16
    anchorage: {plate: 300 mm, links: 10Ø12}
#= P shear b_w = 160 mm
#= P tendon_room = fail
---
# XD1 with a strand at the top, where the prestress itself leaves 2.0 MPa of tension near the ends for good.
# Independent computation.
load_cases: [{id: G, type: permanent}]
members:
  - id: P
    type: prestressed-beam
    concrete: C40/50
    rebar: B500B
    cover: 45 mm
    exposure: XD1
    strand: {diameter: 12.9 mm, area: 100 mm2}
    transfer: {age: 28 day}
    stirrups: Ø8/150
    prestress: pre-tensioned
    stress: 1300 MPa
    spans: [10 m]
    section: {b: 400 mm, h: 700 mm}
    loads: [{case: G, line: 8 kN/m}]
    tendons: [{strands: 7, height: 80 mm}, {strands: 6, height: 130 mm}, {strands: 1, height: 620 mm}]
    lifting: {at: 0.5 m}
    bottom: 2Ø12
    top: 4Ø16
#= P decompression@top = fail
---
# The top cracks at transfer. The cracked section holds the strands, so it takes the force before release: the elastic
# loss must not count twice. Independent computation.
load_cases: [{id: G, type: permanent}]
members:
  - id: P
    type: prestressed-beam
    concrete: C40/50
    rebar: B500B
    cover: 25 mm
    exposure: XC1
    strand: {diameter: 12.9 mm, area: 100 mm2}
    transfer: {age: 2 day, strength: 28 MPa}
    stirrups: Ø8/150
    prestress: pre-tensioned
    stress: 1300 MPa
    spans: [10 m]
    section: {b: 300 mm, h: 600 mm}
    loads: [{case: G, line: 10 kN/m}]
    tendons: [{strands: 6, height: 80 mm}]
    top: 2Ø16
#= P transfer sigma_c = 15.5 MPa | within 1 %
---
# The top cracks at transfer (2.5 MPa against 2.2 MPa) and stays in tension, although below the final f_ctm. The crack
# is open in service, so its width is worked out. Independent computation.
load_cases: [{id: G, type: permanent}]
members:
  - id: P
    type: prestressed-beam
    concrete: C40/50
    rebar: B500B
    cover: 25 mm
    exposure: XC1
    strand: {diameter: 12.9 mm, area: 100 mm2}
    transfer: {age: 2 day, strength: 22 MPa}
    stirrups: Ø8/150
    prestress: pre-tensioned
    stress: 1300 MPa
    spans: [10 m]
    section: {b: 300 mm, h: 600 mm}
    loads: [{case: G, line: 6 kN/m}]
    tendons: [{strands: 5, height: 100 mm}]
    top: 2Ø12
#= P crack_width sigma_ct = absent
---
# Shear is worst where the bending cracks begin, at 0.91 m, which lies between two cuts: 146.5 kN against 142.8 kN.
# Independent computation.
load_cases: [{id: G, type: permanent}, {id: Q, type: imposed, category: B}]
members:
  - id: P
    type: prestressed-beam
    concrete: C40/50
    rebar: B500B
    cover: 25 mm
    exposure: XC1
    strand: {diameter: 12.9 mm, area: 100 mm2}
    transfer: {age: 2 day, strength: 30 MPa}
    stirrups: Ø8/170
    prestress: pre-tensioned
    stress: 1300 MPa
    spans: [10 m]
    section: {b: 300 mm, h: 600 mm}
    loads: [{case: G, line: 9 kN/m}, {case: Q, line: 11.7 kN/m}]
    tendons: [{strands: 4, height: 100 mm}]
    environment: {cement: R}
    bed: 50 m
    slip: 6 mm
    heat_curing: {rise: 30 K, duration: 0.5 day}
    overhang: 150 mm
    lifting: {at: 0.8 m}
    bottom: 3Ø16
    top: 2Ø12
#= P shear = fail
---
# A tendon below the section, and a parabola that overshoots between its given heights.
load_cases: [{id: G, type: permanent}]
members:
  - id: P
    type: prestressed-beam
    concrete: C40/50
    rebar: B500B
    cover: 25 mm
    exposure: XC1
    strand: {diameter: 15.7 mm, area: 150 mm2}
    transfer: {age: 28 day}
    stirrups: Ø8/150
    prestress: post-tensioned
    spans: [10 m]
    section: {b: 300 mm, h: 600 mm}
    loads: [{case: G, line: 5 kN/m}]
    stress: 1300 MPa
    tendons:
      - {strands: 4, duct: 50 mm, height: 20 mm}
      - {strands: 4, duct: 50 mm, profile: parabolic, height: [40 mm, 40 mm, 560 mm]}
#! the tendon leaves the section at 0.00 m
#! the tendon leaves the section at 0.31 m
---
# A stress above the strength, no duct, and keys of a bed.
load_cases: [{id: G, type: permanent}]
members:
  - id: P
    type: prestressed-beam
    concrete: C40/50
    rebar: B500B
    cover: 25 mm
    exposure: XC1
    strand: {diameter: 15.7 mm, area: 150 mm2}
    transfer: {age: 28 day}
    stirrups: Ø8/150
    prestress: post-tensioned
    spans: [10 m]
    section: {b: 300 mm, h: 600 mm}
    loads: [{case: G, line: 5 kN/m}]
    stress: 1900 MPa
    tendons: [{strands: 4, height: 100 mm}]
    bed: 50 m
#! 1860
#! `duct`
#! for this kind of `prestress`
---
# A curved strand on a bed.
load_cases: [{id: G, type: permanent}]
members:
  - id: P
    type: prestressed-beam
    concrete: C40/50
    rebar: B500B
    cover: 25 mm
    exposure: XC1
    strand: {diameter: 15.7 mm, area: 150 mm2}
    transfer: {age: 28 day}
    stirrups: Ø8/150
    prestress: pre-tensioned
    spans: [10 m]
    section: {b: 300 mm, h: 600 mm}
    loads: [{case: G, line: 5 kN/m}]
    stress: 1300 MPa
    tendons: [{strands: 4, profile: parabolic, height: [300 mm, 100 mm, 300 mm]}]
#! a strand on a bed cannot be curved
---
# Two pre-tensioned spans.
load_cases: [{id: G, type: permanent}]
members:
  - id: P
    type: prestressed-beam
    concrete: C40/50
    rebar: B500B
    cover: 25 mm
    exposure: XC1
    strand: {diameter: 15.7 mm, area: 150 mm2}
    transfer: {age: 28 day}
    stirrups: Ø8/150
    prestress: pre-tensioned
    spans: [10 m, 10 m]
    section: {b: 300 mm, h: 600 mm}
    loads: [{case: G, line: 5 kN/m}]
    stress: 1300 MPa
    tendons: [{strands: 4, height: 100 mm}]
#! a precast beam has one span
---
# A fixed end.
load_cases: [{id: G, type: permanent}]
members:
  - id: P
    type: prestressed-beam
    concrete: C40/50
    rebar: B500B
    cover: 25 mm
    exposure: XC1
    strand: {diameter: 15.7 mm, area: 150 mm2}
    transfer: {age: 28 day}
    stirrups: Ø8/150
    prestress: post-tensioned
    spans: [10 m]
    section: {b: 300 mm, h: 600 mm}
    loads: [{case: G, line: 5 kN/m}]
    stress: 1300 MPa
    tendons: [{strands: 4, duct: 50 mm, height: 150 mm}]
    ends: [fixed, pinned]
#! a prestressed beam has pinned ends here
---
# A depth that is left to be chosen.
load_cases: [{id: G, type: permanent}]
members:
  - id: P
    type: prestressed-beam
    concrete: C40/50
    rebar: B500B
    cover: 25 mm
    exposure: XC1
    strand: {diameter: 15.7 mm, area: 150 mm2}
    transfer: {age: 28 day}
    stirrups: Ø8/150
    prestress: post-tensioned
    spans: [10 m]
    section: {b: 300 mm, h: auto}
    loads: [{case: G, line: 5 kN/m}]
    stress: 1300 MPa
    tendons: [{strands: 4, duct: 50 mm, height: 150 mm}]
#! a prestressed section is symmetric, and its sizes are given
---
# Transfer in the first three days without a tested strength.
load_cases: [{id: G, type: permanent}]
members:
  - id: P
    type: prestressed-beam
    concrete: C40/50
    rebar: B500B
    cover: 25 mm
    exposure: XC1
    strand: {diameter: 15.7 mm, area: 150 mm2}
    transfer: {age: 2 day}
    stirrups: Ø8/150
    prestress: post-tensioned
    spans: [10 m]
    section: {b: 300 mm, h: 600 mm}
    loads: [{case: G, line: 5 kN/m}]
    stress: 1300 MPa
    tendons: [{strands: 4, duct: 50 mm, height: 150 mm}]
#! gives no strength for the first 3 days
---
# No tendons.
load_cases: [{id: G, type: permanent}]
members:
  - id: P
    type: prestressed-beam
    concrete: C40/50
    rebar: B500B
    cover: 25 mm
    exposure: XC1
    strand: {diameter: 15.7 mm, area: 150 mm2}
    transfer: {age: 28 day}
    stirrups: Ø8/150
    prestress: post-tensioned
    spans: [10 m]
    section: {b: 300 mm, h: 600 mm}
    loads: [{case: G, line: 5 kN/m}]
    stress: 1300 MPa
    tendons: []
#! the beam takes 1 to 20 layers or tendons
