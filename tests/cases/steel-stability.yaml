# Stability of `steel-member`, by EN 1993-1-1 6.3 and EN 1993-1-5. Rolled sections take the published properties of
# src/catalog/data; the others are integrated from their sizes.
#
# Flexural buckling, 6.3.1: the rows of Table 6.2, a class 4 section, and the plateau. Independent computation.
members:
  - id: DEEP
    type: steel-member
    section: IPE 300
    steel: S235
    length: 4 m
    forces:
      - {name: U1, N: -400 kN}
    #= DEEP flexural_buckling@y N_b_Rd = 1223 kN
    #= DEEP flexural_buckling@z = 0.7175
    #= DEEP flexural_buckling@z = pass
  - id: HOT460
    type: steel-member
    section: RHS 120x80x6
    steel: S460
    length: 4 m
    forces:
      - {name: U1, N: -400 kN}
    #= HOT460 flexural_buckling@y N_b_Rd = 475.8 kN
    #= HOT460 flexural_buckling@z = 1.505
    #= HOT460 flexural_buckling@z = fail
  - id: WIDE
    type: steel-member
    section: HEB 200
    steel: S355
    length: 4 m
    forces:
      - {name: U1, N: -400 kN}
    #= WIDE flexural_buckling@y N_b_Rd = 2302 kN
    #= WIDE flexural_buckling@z = 0.2771
    #= WIDE flexural_buckling@z = pass
  - id: WIDE460
    type: steel-member
    section: HEB 200
    steel: S460
    length: 4 m
    forces:
      - {name: U1, N: -400 kN}
    #= WIDE460 flexural_buckling@y N_b_Rd = 3049 kN
    #= WIDE460 flexural_buckling@z = 0.2044
    #= WIDE460 flexural_buckling@z = pass
  - id: THICK
    type: steel-member
    section: {flange: 300x45, web: 300x20, weld: 6 mm}
    steel: S235
    length: 4 m
    forces:
      - {name: U1, N: -400 kN}
    #= THICK flexural_buckling@y N_b_Rd = 6902 kN
    #= THICK flexural_buckling@z = 0.07365
    #= THICK flexural_buckling@z = pass
  - id: HOT
    type: steel-member
    section: RHS 200x100x8
    steel: S235
    length: 4 m
    forces:
      - {name: U1, N: -400 kN}
    #= HOT flexural_buckling@y N_b_Rd = 934.9 kN
    #= HOT flexural_buckling@z = 0.6019
    #= HOT flexural_buckling@z = pass
  - id: COLD
    type: steel-member
    section: CFRHS 120x80x5
    steel: S235
    length: 4 m
    forces:
      - {name: U1, N: -400 kN}
    #= COLD flexural_buckling@y N_b_Rd = 240.2 kN
    #= COLD flexural_buckling@z = 2.468
    #= COLD flexural_buckling@z = fail
  - id: CHS
    type: steel-member
    section: CHS 168.3x5
    steel: S235
    length: 4 m
    forces:
      - {name: U1, N: -400 kN}
    #= CHS flexural_buckling@y N_b_Rd = 500.0 kN
    #= CHS flexural_buckling@z = 0.8000
    #= CHS flexural_buckling@z = pass
  - id: BOX
    type: steel-member
    section: {flange: 200x12, web: 250x8, webs: 2, weld: 5 mm}
    steel: S235
    length: 4 m
    forces:
      - {name: U1, N: -400 kN}
    #= BOX flexural_buckling@y N_b_Rd = 1921 kN
    #= BOX flexural_buckling@z = 0.2245
    #= BOX flexural_buckling@z = pass
  - id: BOXWELD
    type: steel-member
    section: {flange: 200x12, web: 200x8, webs: 2, weld: 7 mm}
    steel: S235
    length: 4 m
    forces:
      - {name: U1, N: -400 kN}
    #= BOXWELD flexural_buckling@y N_b_Rd = 1612 kN
    #= BOXWELD flexural_buckling@z = 0.2639
    #= BOXWELD flexural_buckling@z = pass
  - id: U
    type: steel-member
    section: UPN 200
    steel: S235
    length: 4 m
    forces:
      - {name: U1, N: -400 kN}
    #= U flexural_buckling@y N_b_Rd = 615.1 kN
    #= U flexural_buckling@z = 2.664
    #= U flexural_buckling@z = fail
  - id: FLAT
    type: steel-member
    section: 100x40
    steel: S235
    length: 4 m
    forces:
      - {name: U1, N: -400 kN}
    #= FLAT flexural_buckling@y N_b_Rd = 303.3 kN
    #= FLAT flexural_buckling@z = 6.568
    #= FLAT flexural_buckling@z = fail
  - id: DEEP460
    type: steel-member
    section: IPE 200
    steel: S460
    length: 4 m
    forces:
      - {name: U1, N: -100 kN}
    #= DEEP460 flexural_buckling@y alpha_y = 0.13
    #= DEEP460 flexural_buckling@z alpha_z = 0.13
  - id: SLENDER
    type: steel-member
    section: {flange: 320x12, web: 1100x8, weld: 4 mm}
    steel: S355
    length: 6 m
    forces:
      - {name: U1, N: -2000 kN}
    #= SLENDER flexural_buckling@z N_b_Rd = 1983 kN
  - id: SHORT
    type: steel-member
    section: HEB 200
    steel: S235
    length: 0.5 m
    forces:
      - {name: U1, N: -400 kN}
    #= SHORT flexural_buckling@z chi_z = 1
---
# Truss bars, Annex BB.1: buckling lengths, and the effective slenderness of an angle. Independent computation.
members:
  - id: ICHORD
    type: steel-member
    section: HEB 200
    steel: S235
    length: 3 m
    truss: {role: chord, in_plane: z, held_at: 6 m}
    forces:
      - {name: U1, N: -100 kN}
    #= ICHORD L_cr_y = 6.000 m
    #= ICHORD L_cr_z = 2.700 m
  - id: TUBE
    type: steel-member
    section: RHS 200x100x8
    steel: S235
    length: 3 m
    truss: {role: chord, held_at: 6 m}
    forces:
      - {name: U1, N: -100 kN}
    #= TUBE L_cr_y = 2.700 m
    #= TUBE L_cr_z = 5.400 m
  - id: UCHORD
    type: steel-member
    section: UPN 200
    steel: S235
    length: 3 m
    truss: {role: chord}
    forces:
      - {name: U1, N: -100 kN}
    #= UCHORD L_cr_y = 3.000 m
    #= UCHORD L_cr_z = 3.000 m
  - id: BRACE
    type: steel-member
    section: RHS 200x100x8
    steel: S235
    length: 3 m
    truss: {role: web}
    forces:
      - {name: U1, N: -100 kN}
    #= BRACE L_cr_y = 2.700 m
    #= BRACE L_cr_z = 3.000 m
  - id: ANGLE
    type: steel-member
    section: L 100x50x8
    steel: S235
    length: 1.5 m
    truss: {role: web}
    holes: {d_0: 18 mm, one_leg: {bolts: 2, p_1: 60 mm}}
    forces:
      - {name: U1, N: -60 kN}
    #= ANGLE flexural_buckling@v N_b_Rd = 101.7 kN
    #= ANGLE flexural_buckling@y N_b_Rd = 186.1 kN
    #= ANGLE flexural_buckling@z N_b_Rd = 108.1 kN
    #= ANGLE eccentric_angle = absent
  - id: ONEBOLT
    type: steel-member
    section: L 70x70x7
    steel: S235
    length: 1.5 m
    truss: {role: web}
    holes: {d_0: 18 mm, one_leg: {bolts: 1, e_2: 30 mm}}
    forces:
      - {name: U1, N: -20 kN}
    #= ONEBOLT eccentric_angle = not-checked
  - id: STRUT
    type: steel-member
    section: L 70x70x7
    steel: S235
    length: 1.5 m
    holes: {d_0: 18 mm, one_leg: {bolts: 2, p_1: 60 mm}}
    forces:
      - {name: U1, N: -20 kN}
    #= STRUT eccentric_angle = not-checked
---
# Torsional and flexural-torsional buckling, 6.3.1.4, and the packings of paired angles, 6.4.4. Independent computation,
# from the three coupled equations.
members:
  - id: I
    type: steel-member
    section: IPE 300
    steel: S235
    length: 6 m
    buckling_length: {z: 1.5 m}
    forces:
      - {name: U1, N: -850 kN}
    #= I torsional_buckling N_cr_T = 1414 kN
    #= I torsional_buckling = 1.064
    #= I torsional_buckling = fail
    #= I flexural_buckling = pass
  - id: HELD
    type: steel-member
    section: IPE 300
    steel: S235
    length: 6 m
    lateral_restraints: [2 m]
    buckling_length: {z: 4 m}
    forces:
      - {name: U1, N: -850 kN}
    #= HELD L_cr_T = 4.000 m
  - id: MONO
    type: steel-member
    section: {top_flange: 250x16, bottom_flange: 150x16, web: 300x8, weld: 4 mm}
    steel: S235
    length: 4 m
    forces:
      - {name: U1, N: -900 kN}
    #= MONO torsional_buckling N_cr_TF = 2346 kN
  - id: U
    type: steel-member
    section: UPN 200
    steel: S235
    length: 3 m
    forces:
      - {name: U1, N: -200 kN}
    #= U torsional_buckling N_cr_TF = 1358 kN | within 2 %
  - id: EQUAL
    type: steel-member
    section: L 70x70x7
    steel: S235
    length: 0.6 m
    forces:
      - {name: U1, N: -100 kN}
    #= EQUAL torsional_buckling N_cr_TF = 867.4 kN | within 1 %
    #= EQUAL flexural_buckling@v N_b_Rd = 198.3 kN
  - id: UNEQUAL
    type: steel-member
    section: L 100x50x8
    steel: S235
    length: 0.6 m
    forces:
      - {name: U1, N: -100 kN}
    #= UNEQUAL torsional_buckling N_cr_TF = 507.3 kN | within 1 %
    #= UNEQUAL flexural_buckling@v N_b_Rd = 224.2 kN
  - id: MINOR
    type: steel-member
    section: L 70x70x7
    steel: S235
    length: 2 m
    buckling_length: {v: 1 m}
    forces:
      - {name: U1, N: -50 kN}
    #= MINOR flexural_buckling@v N_b_Rd = 162.7 kN
    #= MINOR flexural_buckling@u N_b_Rd = 160.4 kN
  - id: PAIR
    type: steel-member
    section: 2L 70x70x7
    steel: S235
    length: 2 m
    packings: 250 mm
    forces:
      - {name: U1, N: -150 kN}
    #= PAIR flexural_buckling@z N_b_Rd = 332.6 kN
    #= PAIR torsional_buckling N_cr_TF = 867.9 kN
    #= PAIR packings = 1.221
    #= PAIR packings = fail
  - id: LOOSE
    type: steel-member
    section: 2L 70x70x7
    steel: S235
    length: 2 m
    forces:
      - {name: U1, N: -150 kN}
    #= LOOSE packings = not-checked
---
# Lateral-torsional buckling, 6.3.2.2, with M_cr from the eigenvalue: Table 6.4, load levels, restraints, unequal
# flanges. Independent computation, by a Ritz solution with 40 sine terms.
members:
  - id: UNIFORM
    type: steel-member
    section: IPE 300
    steel: S235
    length: 6 m
    forces:
      - {name: U1, M_y: 80 kNm}
    #= UNIFORM lateral_torsional_buckling M_cr = 90.48 kNm | within 1 %
    #= UNIFORM lateral_torsional_buckling = 1.121
    #= UNIFORM lateral_torsional_buckling = fail
  - id: DEEP
    type: steel-member
    section: IPE 400
    steel: S235
    length: 6 m
    forces:
      - {name: U1, M_y: [150 kNm, 0 kNm]}
    #= DEEP lateral_torsional_buckling M_cr = 421.7 kNm | within 1 %
    #= DEEP lateral_torsional_buckling = 0.7068
    #= DEEP lateral_torsional_buckling = pass
  - id: TOP
    type: steel-member
    section: IPE 300
    steel: S235
    length: 6 m
    load_level: top
    forces:
      - {name: U1, q_z: 10 kN/m}
    #= TOP lateral_torsional_buckling M_cr = 78.84 kNm | within 1 %
    #= TOP lateral_torsional_buckling = 0.7028
    #= TOP lateral_torsional_buckling = pass
  - id: CENTRE
    type: steel-member
    section: IPE 300
    steel: S235
    length: 6 m
    load_level: centre
    forces:
      - {name: U1, q_z: 10 kN/m}
    #= CENTRE lateral_torsional_buckling M_cr = 102.3 kNm | within 1 %
    #= CENTRE lateral_torsional_buckling = 0.5759
    #= CENTRE lateral_torsional_buckling = pass
  - id: BOTTOM
    type: steel-member
    section: IPE 300
    steel: S235
    length: 6 m
    load_level: bottom
    forces:
      - {name: U1, q_z: 10 kN/m}
    #= BOTTOM lateral_torsional_buckling M_cr = 132.7 kNm | within 1 %
    #= BOTTOM lateral_torsional_buckling = 0.4859
    #= BOTTOM lateral_torsional_buckling = pass
  - id: POINT
    type: steel-member
    section: IPE 300
    steel: S235
    length: 6 m
    forces:
      - {name: U1, F_z: 40 kN}
    #= POINT lateral_torsional_buckling M_cr = 89.21 kNm | within 1 %
    #= POINT lateral_torsional_buckling = 0.8502
    #= POINT lateral_torsional_buckling = pass
  - id: UPLIFT
    type: steel-member
    section: IPE 300
    steel: S235
    length: 6 m
    forces:
      - {name: U1, q_z: -10 kN/m}
    #= UPLIFT lateral_torsional_buckling M_cr = 132.7 kNm | within 1 %
    #= UPLIFT lateral_torsional_buckling = 0.4859
    #= UPLIFT lateral_torsional_buckling = pass
  - id: PLACE
    type: steel-member
    section: IPE 300
    steel: S235
    length: 6 m
    lateral_restraints: [2 m]
    forces:
      - {name: U1, q_z: 20 kN/m}
    #= PLACE lateral_torsional_buckling M_cr = 234.8 kNm | within 1 %
    #= PLACE lateral_torsional_buckling = 0.7621
    #= PLACE lateral_torsional_buckling = pass
  - id: THIRDS
    type: steel-member
    section: IPE 300
    steel: S235
    length: 6 m
    buckling_length: {lt: 2 m}
    forces:
      - {name: U1, q_z: 20 kN/m}
    #= THIRDS lateral_torsional_buckling M_cr = 641.5 kNm | within 1 %
    #= THIRDS lateral_torsional_buckling = 0.6550
    #= THIRDS lateral_torsional_buckling = pass
  - id: UNKNOWN
    type: steel-member
    section: IPE 300
    steel: S235
    length: 6 m
    buckling_length: {lt: 2.5 m}
    forces:
      - {name: U1, M_y: [80 kNm, 0 kNm]}
    #= UNKNOWN lateral_torsional_buckling M_cr = 341.0 kNm | within 1 %
    #= UNKNOWN lateral_torsional_buckling = 0.6251
    #= UNKNOWN lateral_torsional_buckling = pass
  - id: TIPPING
    type: steel-member
    section: IPE 300
    steel: S235
    length: 6 m
    buckling_length: {lt: 2.5 m}
    forces:
      - {name: U1, q_z: 10 kN/m, F_z: 10 kN}
    #= TIPPING lateral_torsional_buckling M_cr = 313.7 kNm | within 1 %
    #= TIPPING lateral_torsional_buckling = 0.4757
    #= TIPPING lateral_torsional_buckling = pass
  - id: LONGER
    type: steel-member
    section: IPE 300
    steel: S235
    length: 6 m
    buckling_length: 12 m
    forces:
      - {name: U1, M_y: [40 kNm, 0 kNm]}
    #= LONGER lateral_torsional_buckling M_cr = 39.67 kNm | within 1 %
    #= LONGER lateral_torsional_buckling = 1.137
    #= LONGER lateral_torsional_buckling = fail
  - id: HOGGING
    type: steel-member
    section: IPE 300
    steel: S235
    length: 6 m
    lateral_restraints: continuous
    forces:
      - {name: U1, M_y: -80 kNm}
    #= HOGGING lateral_torsional_buckling M_cr = 104.6 kNm | within 1 %
    #= HOGGING lateral_torsional_buckling = 1.008
    #= HOGGING lateral_torsional_buckling = fail
  - id: SAGGING
    type: steel-member
    section: IPE 300
    steel: S235
    length: 6 m
    lateral_restraints: continuous
    forces:
      - {name: U1, M_y: 80 kNm}
    #= SAGGING lateral_torsional_buckling chi_LT = 1
  - id: BOTH
    type: steel-member
    section: IPE 300
    steel: S235
    length: 6 m
    lateral_restraints: both-flanges
    forces:
      - {name: U1, M_y: -80 kNm}
    #= BOTH lateral_torsional_buckling = absent
  - id: WELDED
    type: steel-member
    section: {flange: 200x12, web: 500x8, weld: 4 mm}
    steel: S235
    length: 6 m
    forces:
      - {name: U1, M_y: 150 kNm}
    #= WELDED lateral_torsional_buckling M_cr = 281.6 kNm | within 1 %
    #= WELDED lateral_torsional_buckling = 0.9828
    #= WELDED lateral_torsional_buckling = pass
  - id: MONO
    type: steel-member
    section: {top_flange: 250x16, bottom_flange: 150x16, web: 300x8, weld: 4 mm}
    steel: S235
    length: 6 m
    forces:
      - {name: U1, M_y: 100 kNm}
    #= MONO lateral_torsional_buckling M_cr = 482.0 kNm | within 1 %
    #= MONO lateral_torsional_buckling = 0.6179
    #= MONO lateral_torsional_buckling = pass
  - id: MONOHOG
    type: steel-member
    section: {top_flange: 250x16, bottom_flange: 150x16, web: 300x8, weld: 4 mm}
    steel: S235
    length: 6 m
    forces:
      - {name: U1, M_y: -100 kNm}
    #= MONOHOG lateral_torsional_buckling M_cr = 210.9 kNm | within 1 %
    #= MONOHOG lateral_torsional_buckling = 0.9268
    #= MONOHOG lateral_torsional_buckling = pass
  - id: SLENDER
    type: steel-member
    section: {flange: 320x12, web: 1100x8, weld: 4 mm}
    steel: S355
    length: 6 m
    forces:
      - {name: U1, M_y: 700 kNm}
    #= SLENDER lateral_torsional_buckling M_cr = 2139 kNm | within 1 %
    #= SLENDER lateral_torsional_buckling = 0.7547
    #= SLENDER lateral_torsional_buckling = pass
  - id: U
    type: steel-member
    section: UPN 200
    steel: S235
    length: 6 m
    forces:
      - {name: U1, M_y: 15 kNm}
    #= U lateral_torsional_buckling M_cr = 29.42 kNm | within 1 %
    #= U lateral_torsional_buckling = 0.8703 | within 1 %
    #= U lateral_torsional_buckling = pass
  - id: RHS
    type: steel-member
    section: RHS 200x100x8
    steel: S235
    length: 6 m
    forces:
      - {name: U1, M_y: 50 kNm}
    #= RHS lateral_torsional_buckling chi_LT = 1
  - id: NARROW
    type: steel-member
    section: RHS 300x50x8
    steel: S355
    length: 6 m
    forces:
      - {name: U1, M_y: 50 kNm}
    #= NARROW lateral_torsional_buckling M_cr = 272.2 kNm | within 1 %
    #= NARROW lateral_torsional_buckling = 0.5364
    #= NARROW lateral_torsional_buckling = pass
  - id: SHS
    type: steel-member
    section: SHS 100x5
    steel: S235
    length: 6 m
    forces:
      - {name: U1, M_y: 5 kNm}
    #= SHS lateral_torsional_buckling = absent
  - id: ANGLE
    type: steel-member
    section: L 70x70x7
    steel: S235
    length: 2 m
    forces:
      - {name: U1, M_y: 1 kNm}
    #= ANGLE lateral_torsional_buckling = not-checked
---
# M_cr by the three-factor formula, 6.3.2.3 with k_c and f, and the flange method of 6.3.2.4. Closed forms.
members:
  - id: ENDS
    type: steel-member
    section: IPE 300
    steel: S235
    length: 6 m
    ltb_factors: {C_1: 0.972, C_2: 0.304, k: 0.5}
    forces:
      - {name: U1, q_z: 10 kN/m}
    #= ENDS lateral_torsional_buckling M_cr = 124.8 kNm | within 0.5 %
    #= ENDS lateral_torsional_buckling = 0.5043 | within 0.5 %
    #= ENDS lateral_torsional_buckling = pass
  - id: MONO
    type: steel-member
    section: {top_flange: 250x16, bottom_flange: 150x16, web: 300x8, weld: 4 mm}
    steel: S235
    length: 6 m
    ltb_factors: {C_1: 1.132, C_2: 0.459, C_3: 0.525}
    forces:
      - {name: U1, q_z: 20 kN/m}
    #= MONO lateral_torsional_buckling M_cr = 394.2 kNm | within 0.5 %
    #= MONO lateral_torsional_buckling = 0.6033 | within 0.5 %
    #= MONO lateral_torsional_buckling = pass
  - id: LINEAR
    type: steel-member
    section: IPE 300
    steel: S235
    length: 6 m
    ltb_method: rolled
    ltb_factors: {C_1: 1.3, C_2: 0}
    forces:
      - {name: U1, M_y: [80 kNm, 0 kNm]}
    #= LINEAR lateral_torsional_buckling k_c = 0.7519
    #= LINEAR lateral_torsional_buckling M_b_Rd = 102.6 kNm
  - id: PARABOLA
    type: steel-member
    section: IPE 400
    steel: S235
    length: 6 m
    ltb_method: rolled
    ltb_factors: {C_1: 1.3, C_2: 0}
    forces:
      - {name: U1, q_z: 20 kN/m}
    #= PARABOLA lateral_torsional_buckling k_c = 0.9400
    #= PARABOLA lateral_torsional_buckling M_b_Rd = 199.1 kNm
  - id: PEAK
    type: steel-member
    section: {flange: 250x14, web: 300x8, weld: 4 mm}
    steel: S235
    length: 6 m
    ltb_method: rolled
    ltb_factors: {C_1: 1.3, C_2: 0}
    forces:
      - {name: U1, F_z: 40 kN}
    #= PEAK lateral_torsional_buckling k_c = 0.8600
    #= PEAK lateral_torsional_buckling M_b_Rd = 262.0 kNm
  - id: OTHER
    type: steel-member
    section: IPE 300
    steel: S235
    length: 6 m
    ltb_method: rolled
    ltb_factors: {C_1: 1.3, C_2: 0}
    forces:
      - {name: U1, q_z: 10 kN/m, M_y: 5 kNm}
    #= OTHER lateral_torsional_buckling k_c = 1.000
    #= OTHER lateral_torsional_buckling M_b_Rd = 92.47 kNm
  - id: GIVEN
    type: steel-member
    section: {flange: 200x12, web: 500x8, weld: 4 mm}
    steel: S235
    length: 6 m
    ltb_method: rolled
    ltb_factors: {C_1: 1.3, C_2: 0}
    k_c: 0.9
    forces:
      - {name: U1, q_z: 10 kN/m}
    #= GIVEN lateral_torsional_buckling k_c = 0.9000
    #= GIVEN lateral_torsional_buckling M_b_Rd = 225.0 kNm
  - id: UNLIKE
    type: steel-member
    section: {top_flange: 250x16, bottom_flange: 150x16, web: 300x8, weld: 4 mm}
    steel: S235
    length: 6 m
    ltb_method: rolled
    forces:
      - {name: U1, M_y: 100 kNm}
    #= UNLIKE lateral_torsional_buckling M_cr = 482.0 kNm | within 1 %
    #= UNLIKE lateral_torsional_buckling = 0.6179
    #= UNLIKE lateral_torsional_buckling = pass
  - id: FLANGE
    type: steel-member
    section: IPE 300
    steel: S235
    length: 6 m
    ltb_method: flange
    forces:
      - {name: U1, M_y: [110 kNm, 0 kNm]}
    #= FLANGE lateral_torsional_buckling = 1.646
    #= FLANGE lateral_torsional_buckling = fail
  - id: STOCKY
    type: steel-member
    section: {top_flange: 250x16, bottom_flange: 150x16, web: 300x8, weld: 4 mm}
    steel: S235
    length: 6 m
    ltb_method: flange
    forces:
      - {name: U1, M_y: -80 kNm}
    #= STOCKY lateral_torsional_buckling M_b_Rd = 71.12 kNm
  - id: TALL
    type: steel-member
    section: {flange: 200x12, web: 550x8, weld: 4 mm}
    steel: S235
    length: 6 m
    ltb_method: flange
    forces:
      - {name: U1, M_y: 80 kNm}
    #= TALL lateral_torsional_buckling M_b_Rd = 204.1 kNm
  - id: SLENDER
    type: steel-member
    section: {flange: 320x12, web: 1100x8, weld: 4 mm}
    steel: S355
    length: 6 m
    ltb_method: flange
    forces:
      - {name: U1, M_y: 500 kNm}
    #= SLENDER lateral_torsional_buckling M_b_Rd = 996.7 kNm
  - id: WAIVED
    type: steel-member
    section: IPE 300
    steel: S235
    length: 1.7 m
    ltb_method: flange
    forces:
      - {name: U1, M_y: 147 kNm}
    #= WAIVED lateral_torsional_buckling = pass
---
# Beam-columns, 6.3.3: each column of Tables B.1 and B.2. Where twisting gives the smaller reduction, it stands in for
# buckling about z. Independent computation.
members:
  - id: BIAXIAL
    type: steel-member
    section: HEB 200
    steel: S235
    length: 5 m
    forces:
      - {name: U1, N: -500 kN, M_y: [60 kNm, 30 kNm], M_z: [15 kNm, -15 kNm]}
    #= BIAXIAL beam_column eta_y = 0.8244
    #= BIAXIAL beam_column eta_z = 1.082
    #= BIAXIAL beam_column = fail
  - id: STOCKY
    type: steel-member
    section: HEB 200
    steel: S235
    length: 1.5 m
    forces:
      - {name: U1, N: -900 kN, M_y: 60 kNm, M_z: 5 kNm}
    #= STOCKY beam_column eta_y = 0.9348
    #= STOCKY beam_column eta_z = 0.9620
    #= STOCKY beam_column = pass
  - id: HELD
    type: steel-member
    section: HEB 200
    steel: S235
    length: 5 m
    lateral_restraints: both-flanges
    forces:
      - {name: U1, N: -500 kN, M_y: 60 kNm}
    #= HELD beam_column eta_y = 0.7832
    #= HELD beam_column eta_z = 0.8052
    #= HELD beam_column = pass
  - id: THIRD
    type: steel-member
    section: HEA 300
    steel: S355
    length: 6 m
    forces:
      - {name: U1, N: -1000 kN, M_y: 150 kNm, M_z: 30 kNm}
    #= THIRD beam_column eta_y = 1.029
    #= THIRD beam_column eta_z = 1.155
    #= THIRD beam_column = fail
  - id: RHS
    type: steel-member
    section: RHS 200x100x8
    steel: S235
    length: 4 m
    forces:
      - {name: U1, N: -200 kN, M_y: 20 kNm, M_z: 8 kNm}
    #= RHS beam_column eta_y = 0.6893
    #= RHS beam_column eta_z = 0.7435
    #= RHS beam_column = pass
  - id: CHS
    type: steel-member
    section: CHS 168.3x5
    steel: S235
    length: 4 m
    resistance: elastic
    forces:
      - {name: U1, N: -200 kN, M_y: 12 kNm}
    #= CHS beam_column eta_y = 0.9909
    #= CHS beam_column eta_z = 0.8727
    #= CHS beam_column = pass
  - id: SLENDER
    type: steel-member
    section: {flange: 320x12, web: 1100x8, weld: 4 mm}
    steel: S355
    length: 6 m
    forces:
      - {name: U1, N: -700 kN, M_y: 600 kNm}
    #= SLENDER beam_column eta_y = 0.8539
    #= SLENDER beam_column eta_z = 0.9851
    #= SLENDER beam_column = pass
  - id: TWISTS
    type: steel-member
    section: IPE 300
    steel: S235
    length: 6 m
    buckling_length: {z: 1.5 m}
    forces:
      - {name: U1, N: -500 kN, M_y: 10 kNm}
    #= TWISTS beam_column eta_y = 0.5886
    #= TWISTS beam_column eta_z = 0.7603
    #= TWISTS beam_column = pass
  - id: PULLED
    type: steel-member
    section: IPE 300
    steel: S235
    length: 6 m
    forces:
      - {name: U1, N: 50 kN, M_y: 50 kNm, M_z: 10 kNm}
    #= PULLED beam_column eta_y = 0.9048
    #= PULLED beam_column eta_z = 1.041
    #= PULLED beam_column = fail
  - id: BUCKLES
    type: steel-member
    section: IPE 300
    steel: S235
    length: 6 m
    forces:
      - {name: U1, N: -400 kN, M_y: 1 kNm}
    #= BUCKLES beam_column = 1.388
    #= BUCKLES beam_column = fail
  - id: U
    type: steel-member
    section: UPN 200
    steel: S235
    length: 3 m
    forces:
      - {name: U1, N: -50 kN, M_y: 5 kNm}
    #= U beam_column = not-checked
  - id: SHIFT
    type: steel-member
    section: {top_flange: 400x12, bottom_flange: 250x14, web: 900x6, weld: 4 mm}
    steel: S355
    length: 3 m
    forces:
      - {name: U1, N: -500 kN}
    #= SHIFT beam_column = not-checked
---
# C_m of Table B.3, row by row, on a square tube of 4 m: 10 kN/m or 20 kN add 20 kNm at midspan. By hand.
members:
  - id: LINEAR
    type: steel-member
    section: SHS 200x10
    steel: S235
    length: 4 m
    forces:
      - {name: U1, N: -100 kN, M_y: [20 kNm, 10 kNm]}
    #= LINEAR beam_column C_my = 0.8000
  - id: FLOOR
    type: steel-member
    section: SHS 200x10
    steel: S235
    length: 4 m
    forces:
      - {name: U1, N: -100 kN, M_y: [20 kNm, -20 kNm]}
    #= FLOOR beam_column C_my = 0.4000
  - id: S1
    type: steel-member
    section: SHS 200x10
    steel: S235
    length: 4 m
    forces:
      - {name: U1, N: -100 kN, M_y: -80 kNm, q_z: 10 kN/m}
    #= S1 beam_column C_my = 0.8000
  - id: S2Q
    type: steel-member
    section: SHS 200x10
    steel: S235
    length: 4 m
    forces:
      - {name: U1, N: -100 kN, M_y: -12 kNm, q_z: 10 kN/m}
    #= S2Q beam_column C_my = 0.6333
  - id: S2F
    type: steel-member
    section: SHS 200x10
    steel: S235
    length: 4 m
    forces:
      - {name: U1, N: -100 kN, M_y: -12 kNm, F_z: 20 kN}
    #= S2F beam_column C_my = 0.5333
  - id: S3Q
    type: steel-member
    section: SHS 200x10
    steel: S235
    length: 4 m
    forces:
      - {name: U1, N: -100 kN, M_y: [-20 kNm, 2 kNm], q_z: 10 kN/m}
    #= S3Q beam_column C_my = 0.5500
  - id: S3F
    type: steel-member
    section: SHS 200x10
    steel: S235
    length: 4 m
    forces:
      - {name: U1, N: -100 kN, M_y: [-20 kNm, 4 kNm], F_z: 20 kN}
    #= S3F beam_column C_my = 0.5200
  - id: H0
    type: steel-member
    section: SHS 200x10
    steel: S235
    length: 4 m
    forces:
      - {name: U1, N: -100 kN, q_z: 10 kN/m}
    #= H0 beam_column C_my = 0.9500
  - id: H1
    type: steel-member
    section: SHS 200x10
    steel: S235
    length: 4 m
    forces:
      - {name: U1, N: -100 kN, M_y: 20 kNm, F_z: 20 kN}
    #= H1 beam_column C_my = 0.9500
  - id: H2
    type: steel-member
    section: SHS 200x10
    steel: S235
    length: 4 m
    forces:
      - {name: U1, N: -100 kN, M_y: -5 kNm, q_z: 10 kN/m}
    #= H2 beam_column C_my = 0.9333
  - id: H3
    type: steel-member
    section: SHS 200x10
    steel: S235
    length: 4 m
    forces:
      - {name: U1, N: -100 kN, M_y: [-10 kNm, 8 kNm], F_z: 20 kN}
    #= H3 beam_column C_my = 0.9316
  - id: MIXED
    type: steel-member
    section: SHS 200x10
    steel: S235
    length: 4 m
    forces:
      - {name: U1, N: -100 kN, q_z: 10 kN/m, F_z: 20 kN}
    #= MIXED beam_column C_my = 0.9500
  - id: OPPOSED
    type: steel-member
    section: SHS 200x10
    steel: S235
    length: 4 m
    forces:
      - {name: U1, N: -100 kN, q_z: 10 kN/m, F_z: -5 kN}
    #= OPPOSED beam_column C_my = 1.000
  - id: SWAYS
    type: steel-member
    section: SHS 200x10
    steel: S235
    length: 4 m
    buckling_length: {y: 6 m}
    forces:
      - {name: U1, N: -100 kN, M_y: [20 kNm, -20 kNm]}
    #= SWAYS beam_column C_my = 0.9000
  - id: SAID
    type: steel-member
    section: SHS 200x10
    steel: S235
    length: 4 m
    sway: [y]
    forces:
      - {name: U1, N: -100 kN, M_y: [20 kNm, -20 kNm]}
    #= SAID beam_column C_my = 0.9000
  - id: BRACED
    type: steel-member
    section: SHS 200x10
    steel: S235
    length: 4 m
    buckling_length: {y: 6 m}
    sway: [none]
    forces:
      - {name: U1, N: -100 kN, M_y: [20 kNm, -20 kNm]}
    #= BRACED beam_column C_my = 0.4000
  - id: HALVES
    type: steel-member
    section: SHS 200x10
    steel: S235
    length: 4 m
    buckling_length: {y: 2 m}
    forces:
      - {name: U1, N: -100 kN, M_y: [20 kNm, 0 kNm]}
    #= HALVES beam_column C_my = 0.8000
  - id: UNKNOWN
    type: steel-member
    section: SHS 200x10
    steel: S235
    length: 4 m
    buckling_length: {y: 2.5 m}
    forces:
      - {name: U1, N: -100 kN, M_y: [20 kNm, 0 kNm]}
    #= UNKNOWN beam_column C_my = 1.000
---
# Combined load cases with self-weight, an eccentric load, and `auto`. HEB 200 weighs 0.613 kN/m; about z, HEB 180 takes
# 890 kN and HEB 200 1168 kN. Closed forms.
load_cases:
  - {id: G, type: permanent}
  - {id: Q, type: imposed, category: B}
members:
  - id: M
    type: steel-member
    section: auto HEB
    steel: S235
    length: 4 m
    loads: [{case: G, point: 400 kN}, {case: Q, point: 350 kN}]
    #= M chosen section = HEB 200
    #= M compression N_Ed = 1068 kN | within 0.05 %
  - id: ARM
    type: steel-member
    section: HEB 200
    steel: S235
    length: 4 m
    self_weight: false
    loads: [{case: G, point: 400 kN, eccentricity: 50 mm}]
    #= ARM beam_column M_y_Ed = 27.00 kNm
    #= ARM beam_column C_my = 1 | an eccentric load gives a constant moment
---
# Slender webs, EN 1993-1-5 5, 7.1, 8 and 9: with and without stiffeners, a rigid end post, the flanges' share, bending
# with shear, a box. Independent computation.
members:
  - id: PLAIN
    type: steel-member
    section: {flange: 300x20, web: 1200x10, weld: 5 mm}
    steel: S355
    forces:
      - {name: U1, V_z: 1250 kN}
    #= PLAIN shear_buckling = 1.045
    #= PLAIN shear_buckling = fail
  - id: RIGID
    type: steel-member
    section: {flange: 300x20, web: 1200x10, weld: 5 mm}
    steel: S355
    end_post: rigid
    forces:
      - {name: U1, V_z: 1250 kN}
    #= RIGID shear_buckling = 0.8929
    #= RIGID shear_buckling = pass
  - id: FLANGES
    type: steel-member
    section: {flange: 300x20, web: 1200x10, weld: 5 mm}
    steel: S355
    stiffeners: {spacing: 1 m, plate: 40x8}
    forces:
      - {name: U1, V_z: 1800 kN, M_y: 1500 kNm}
    #= FLANGES shear_buckling V_b_Rd = 1878 kN
    #= FLANGES stiffener I_st_min = 259.2 cm4
    #= FLANGES stiffener = fail
  - id: BENT
    type: steel-member
    section: {flange: 300x20, web: 1200x10, weld: 5 mm}
    steel: S355
    stiffeners: {spacing: 1 m}
    forces:
      - {name: U1, V_z: 1600 kN, M_y: 2700 kNm}
    #= BENT shear_buckling V_b_Rd = 1770 kN
    #= BENT shear_buckling_interaction = 0.9117
    #= BENT shear_buckling_interaction = pass
    #= BENT stiffener = not-checked
  - id: PRESSED
    type: steel-member
    section: {flange: 300x20, web: 1200x10, weld: 5 mm}
    steel: S355
    forces:
      - {name: U1, N: -1000 kN, V_z: 1000 kN, M_y: 2100 kNm}
    #= PRESSED shear_buckling_interaction M_f_Rd = 1989 kNm
  - id: BOX
    type: steel-member
    section: {flange: 300x20, web: 900x8, webs: 2, weld: 5 mm}
    steel: S355
    forces:
      - {name: U1, V_z: 1000 kN}
    #= BOX shear_buckling V_b_Rd = 1531 kN
  - id: WIDE
    type: steel-member
    section: {flange: 800x8, web: 300x10, webs: 2, weld: 5 mm}
    steel: S355
    forces:
      - {name: U1, V_y: 100 kN}
    #= WIDE shear_buckling@y = not-checked
  - id: INDUCED
    type: steel-member
    section: {flange: 600x40, web: 1200x5, weld: 4 mm}
    steel: S355
    forces:
      - {name: U1, M_y: 1000 kNm}
    #= INDUCED flange_induced_buckling = 1.475
    #= INDUCED flange_induced_buckling = fail
---
# A small end moment of the other sign must not lower M_cr in the beam-column check. Independent computation, by a Ritz
# solution.
members:
  - id: M
    type: steel-member
    section: IPE 300
    steel: S235
    length: 6 m
    forces:
      - {name: U1, N: -50 kN, M_y: [50 kNm, -5 kNm]}
    #= M beam_column eta_y = 0.3079
    #= M beam_column eta_z = 0.6143
    #= M beam_column = pass
---
# An angle that is held at midspan in one direction only buckles in the other, about the axis along its leg. Closed
# form.
members:
  - id: M
    type: steel-member
    section: L 70x70x7
    steel: S235
    length: 3 m
    buckling_length: {y: 3 m, z: 1.5 m}
    forces:
      - {name: U1, N: -90 kN}
    #= M flexural_buckling@y = 1.198
    #= M flexural_buckling@y = fail
---
# Stiffeners that make a web stocky must be stiff enough for that, EN 1993-1-5 9.3.3(3). Closed form.
members:
  - id: M
    type: steel-member
    section: {flange: 300x20, web: 1200x10, weld: 8 mm}
    steel: S235
    stiffeners: {spacing: 500 mm, plate: 10x3}
    forces:
      - {name: U1, V_z: 1900 kN}
    #= M stiffener I_st_min = 1037 cm4
    #= M stiffener = fail
---
# Loads between the ends miss the shear centre of a channel, and an angle can buckle sideways under either moment.
members:
  - id: U
    type: steel-member
    section: UPN 200
    steel: S235
    length: 4 m
    forces:
      - {name: U1, q_z: 8 kN/m}
    #= U torsion = not-checked
  - id: L
    type: steel-member
    section: L 100x100x10
    steel: S235
    length: 8 m
    forces:
      - {name: U1, M_z: 4 kNm}
    #= L lateral_torsional_buckling = not-checked
---
# Two keys that disagree on the distance between the restraints.
members:
  - id: M
    type: steel-member
    section: IPE 300
    steel: S235
    length: 3 m
    lateral_restraints: supports
    buckling_length: {z: 6 m, lt: 6 m}
    forces:
      - {name: U1, M_y: 90 kNm}
    #! lateral_restraints
---
# A buckling length needs the length.
members:
  - id: M
    type: steel-member
    section: IPE 300
    steel: S235
    buckling_length: 3 m
    forces:
      - {name: U1, N: -10 kN}
    #! `length`
---
# So does a load between the ends.
members:
  - id: M
    type: steel-member
    section: IPE 300
    steel: S235
    forces:
      - {name: U1, q_z: 10 kN/m}
    #! `length`
---
# Stiffeners are for I-sections.
members:
  - id: M
    type: steel-member
    section: RHS 200x100x8
    steel: S235
    stiffeners: {spacing: 1 m}
    forces:
      - {name: U1, V_z: 10 kN}
    #! unless the section is an I
---
# `auto` in other families, and in two at once. The tube and the angle are an independent enumeration of the catalogue.
# Published areas: UPE 160 21.7, UPE 180 25.1, IPE 180 23.95, IPE 200 28.48, HEA 100 21.24, HEA 120 25.34 cm2.
defaults: {steel: S235}
members:
  - id: TUBE
    type: steel-member
    section: auto SHS
    length: 3 m
    forces: [{name: ULS, N: -300 kN}]
    #= TUBE chosen section = SHS 120x120x4
    #= TUBE flexural_buckling N_b_Rd = 371.0 kN
  - id: ANGLE
    type: steel-member
    section: auto L
    forces: [{name: ULS, N: 215 kN}]
    #= ANGLE chosen section = L 80x60x7
  - id: CHANNEL
    type: steel-member
    section: auto UPE
    forces: [{name: ULS, N: 550 kN}]
    #= CHANNEL chosen section = UPE 180
  - id: FIRST
    type: steel-member
    section: auto IPE HEA
    forces: [{name: ULS, N: 550 kN}]
    #= FIRST chosen section = IPE 180
  - id: SECOND
    type: steel-member
    section: auto IPE HEA
    forces: [{name: ULS, N: 580 kN}]
    #= SECOND chosen section = HEA 120
---
# A UPE, an HEM in S420 and a cold-formed round tube. Closed forms, with published properties. UPE 200: A = 29.0 cm2,
# I_y = 1909 cm4, I_z = 187.3 cm4. HEM 200: A = 131.3 cm2, I_y = 10640 cm4, I_z = 3651 cm4, W_pl,y = 1135 cm3.
members:
  - id: UPE
    type: steel-member
    section: UPE 200
    steel: S235
    length: 3 m
    forces: [{name: ULS, N: -300 kN}]
    #= UPE compression = 0.4402
    #= UPE flexural_buckling@y N_b_Rd = 613.8 kN
    #= UPE flexural_buckling@z = 1.080
    #= UPE flexural_buckling@z = fail
  - id: HEM
    type: steel-member
    section: HEM 200
    steel: S420
    length: 5 m
    forces: [{name: U1, N: -2000 kN}, {name: U2, M_y: 300 kNm}]
    #= HEM bending M_c_Rd = 476.7 kNm
    #= HEM flexural_buckling@y N_b_Rd = 4027 kN
    #= HEM flexural_buckling@z = 0.9843
    #= HEM flexural_buckling@z = pass
  - id: CFCHS
    type: steel-member
    section: CFCHS 114.3x4
    steel: S355
    length: 3 m
    forces: [{name: ULS, N: -250 kN}]
    #= CFCHS compression = 0.5081
    #= CFCHS flexural_buckling = 0.9472
    #= CFCHS flexural_buckling = pass
---
# k_c of Table 6.6 for fixed ends, and diagrams near those that keep 1. C_1 = 1.2 is only an input. Closed forms of
# 6.3.2.3, with the published properties of IPE 300.
defaults: {steel: S235, section: IPE 300, length: 6 m, ltb_method: rolled, ltb_factors: {C_1: 1.2, C_2: 0}}
members:
  - id: UNIFORM_FIXED
    type: steel-member
    forces: [{name: ULS, M_y: [-90 kNm, -90 kNm], q_z: 30 kN/m}]
    #= UNIFORM_FIXED lateral_torsional_buckling k_c = 0.900
    #= UNIFORM_FIXED lateral_torsional_buckling f = 0.9635
    #= UNIFORM_FIXED lateral_torsional_buckling = 0.9810
    #= UNIFORM_FIXED lateral_torsional_buckling = pass
  - id: UNIFORM_PROPPED
    type: steel-member
    forces: [{name: ULS, M_y: [0 kNm, -90 kNm], q_z: 20 kN/m}]
    #= UNIFORM_PROPPED lateral_torsional_buckling k_c = 0.910
    #= UNIFORM_PROPPED lateral_torsional_buckling f = 0.9671
    #= UNIFORM_PROPPED lateral_torsional_buckling = 0.9847
    #= UNIFORM_PROPPED lateral_torsional_buckling = pass
  - id: CENTRAL_FIXED
    type: steel-member
    forces: [{name: ULS, M_y: [-90 kNm, -90 kNm], F_z: 120 kN}]
    #= CENTRAL_FIXED lateral_torsional_buckling k_c = 0.770
    #= CENTRAL_FIXED lateral_torsional_buckling f = 0.9160
    #= CENTRAL_FIXED lateral_torsional_buckling = 0.9326
    #= CENTRAL_FIXED lateral_torsional_buckling = pass
  - id: CENTRAL_PROPPED
    type: steel-member
    forces: [{name: ULS, M_y: [-90 kNm, 0 kNm], F_z: 80 kN}]
    #= CENTRAL_PROPPED lateral_torsional_buckling k_c = 0.820
    #= CENTRAL_PROPPED lateral_torsional_buckling f = 0.9342
    #= CENTRAL_PROPPED lateral_torsional_buckling = 0.9512
    #= CENTRAL_PROPPED lateral_torsional_buckling = pass
  - id: UPWARD
    type: steel-member
    forces: [{name: ULS, M_y: [108 kNm, 108 kNm], q_z: -36 kN/m}]
    #= UPWARD lateral_torsional_buckling k_c = 0.900
    #= UPWARD lateral_torsional_buckling f = 0.9635
    #= UPWARD lateral_torsional_buckling = 1.177
    #= UPWARD lateral_torsional_buckling = fail
  - id: MORE_LOAD
    type: steel-member
    forces: [{name: ULS, M_y: [-90 kNm, -90 kNm], q_z: 31 kN/m}]
    #= MORE_LOAD lateral_torsional_buckling k_c = 1.000
  - id: OTHER_END
    type: steel-member
    forces: [{name: ULS, M_y: [-90 kNm, -5 kNm], q_z: 20.556 kN/m}]
    #= OTHER_END lateral_torsional_buckling k_c = 1.000
  - id: LESS_FORCE
    type: steel-member
    forces: [{name: ULS, M_y: [-90 kNm, -90 kNm], F_z: 116 kN}]
    #= LESS_FORCE lateral_torsional_buckling k_c = 1.000
  - id: MORE_FORCE
    type: steel-member
    forces: [{name: ULS, M_y: [-90 kNm, 0 kNm], F_z: 83 kN}]
    #= MORE_FORCE lateral_torsional_buckling k_c = 1.000
---
# A beam-column takes χ_LT from its `ltb_method`: 6.3.2.3 with f, or k_fl χ of 6.3.2.4. Independent computation by Annex
# B, with the published properties of IPE 300.
defaults: {steel: S235, section: IPE 300, length: 4 m}
members:
  - id: ROLLED
    type: steel-member
    ltb_method: rolled
    ltb_factors: {C_1: 1.77}
    forces: [{name: ULS, N: -150 kN, M_y: [90 kNm, 0 kNm]}]
    #= ROLLED beam_column chi_LT = 0.9779
    #= ROLLED beam_column eta_y = 0.5031
    #= ROLLED beam_column = 0.8444
    #= ROLLED beam_column = pass
  - id: ROLLED_FAILS
    type: steel-member
    ltb_method: rolled
    ltb_factors: {C_1: 1.77}
    forces: [{name: ULS, N: -150 kN, M_y: [125 kNm, 0 kNm]}]
    #= ROLLED_FAILS beam_column chi_LT = 0.9779
    #= ROLLED_FAILS beam_column eta_y = 0.6510
    #= ROLLED_FAILS beam_column = 1.068
    #= ROLLED_FAILS beam_column = fail
  - id: FLANGE
    type: steel-member
    ltb_method: flange
    forces: [{name: ULS, N: -150 kN, M_y: [70 kNm, 0 kNm]}]
    #= FLANGE beam_column chi_LT = 0.7063
    #= FLANGE beam_column eta_y = 0.5323
    #= FLANGE beam_column = 0.8886
    #= FLANGE beam_column = pass
  - id: FLANGE_FAILS
    type: steel-member
    ltb_method: flange
    forces: [{name: ULS, N: -150 kN, M_y: [90 kNm, 0 kNm]}]
    #= FLANGE_FAILS beam_column chi_LT = 0.7063
    #= FLANGE_FAILS beam_column eta_y = 0.6493
    #= FLANGE_FAILS beam_column = 1.066
    #= FLANGE_FAILS beam_column = fail
---
# Either side of the limits of EN 1993-1-5 5.1(2) in S235 with η = 1.2: h_w/t_w = 60 without stiffeners, 62.10 at a = 3
# h_w, and 78.95 at a = h_w. Closed forms.
defaults: {steel: S235}
members:
  - id: BARE_599
    type: steel-member
    section: {flange: 250x20, web: 599x10, weld: 5 mm}
    forces: [{name: ULS, V_z: 500 kN}]
    #= BARE_599 shear_buckling = absent
    #= BARE_599 shear = pass
  - id: BARE_601
    type: steel-member
    section: {flange: 250x20, web: 601x10, weld: 5 mm}
    forces: [{name: ULS, V_z: 500 kN}]
    #= BARE_601 shear_buckling V_bw_Rd = 973.0 kN
    #= BARE_601 shear_buckling = pass
  - id: LONG_620
    type: steel-member
    section: {flange: 250x20, web: 620x10, weld: 5 mm}
    stiffeners: {spacing: 1860 mm, plate: 100x10}
    forces: [{name: ULS, V_z: 500 kN}]
    #= LONG_620 shear_buckling = absent
    #= LONG_620 shear = pass
  - id: LONG_622
    type: steel-member
    section: {flange: 250x20, web: 622x10, weld: 5 mm}
    stiffeners: {spacing: 1866 mm, plate: 100x10}
    forces: [{name: ULS, V_z: 500 kN}]
    #= LONG_622 shear_buckling V_bw_Rd = 1013 kN
    #= LONG_622 shear_buckling = pass
  - id: SQUARE_789
    type: steel-member
    section: {flange: 250x20, web: 789x10, weld: 5 mm}
    stiffeners: {spacing: 789 mm, plate: 100x10}
    forces: [{name: ULS, V_z: 500 kN}]
    #= SQUARE_789 shear_buckling = absent
    #= SQUARE_789 shear = pass
  - id: SQUARE_790
    type: steel-member
    section: {flange: 250x20, web: 790x10, weld: 5 mm}
    stiffeners: {spacing: 790 mm, plate: 100x10}
    forces: [{name: ULS, V_z: 500 kN}]
    #= SQUARE_790 shear_buckling V_bw_Rd = 1286 kN
    #= SQUARE_790 shear_buckling = pass
