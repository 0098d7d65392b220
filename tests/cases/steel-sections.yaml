# Cross-sections of `steel-member`, by EN 1993-1-1 5.5 and 6.2. Rolled sections take the published properties of
# src/catalog/data; the others are integrated from their sizes.
#
# Tension, 6.2.3: no holes, straight and staggered holes, a given thickness, a slip-resistant joint, a thick plate,
# given strengths. Closed forms.
members:
  - id: GROSS
    type: steel-member
    section: 100x10
    steel: S235
    forces:
      - {name: U1, N: 240 kN}
    #= GROSS tension = 1.021
    #= GROSS tension = fail
  - id: ZIGZAG
    type: steel-member
    section: 200x10
    steel: S235
    holes: {d_0: 22 mm, count: 2, staggered: {count: 3, s: 40 mm, p: 60 mm}}
    forces:
      - {name: U1, N: 300 kN}
    #= ZIGZAG tension A_net = 14.73 cm2
    #= ZIGZAG tension = 0.7856
    #= ZIGZAG tension = pass
  - id: STRAIGHT
    type: steel-member
    section: 200x10
    steel: S235
    holes: {d_0: 22 mm, count: 2, staggered: {count: 3, s: 90 mm, p: 60 mm}}
    forces:
      - {name: U1, N: 420 kN}
    #= STRAIGHT tension = 1.039
    #= STRAIGHT tension = fail
  - id: SLIP
    type: steel-member
    section: 200x10
    steel: S235
    holes: {d_0: 22 mm, count: 2, slip_resistant: true}
    forces:
      - {name: U1, N: 380 kN}
    #= SLIP tension N_net_Rd = 366.6 kN
    #= SLIP tension = 1.037
    #= SLIP tension = fail
  - id: WEB
    type: steel-member
    section: IPE 300
    steel: S355
    holes: {d_0: 22 mm, count: 3, thickness: 7.1 mm}
    forces:
      - {name: U1, N: 1000 kN}
    #= WEB tension N_t_Rd = 1733 kN
  - id: THICK
    type: steel-member
    section: 200x50
    steel: S355J2
    forces:
      - {name: U1, N: 1000 kN}
    #= THICK tension N_t_Rd = 3350 kN
  - id: GIVEN
    type: steel-member
    section: 200x90
    steel: S355
    f_y: 315 MPa
    f_u: 470 MPa
    forces:
      - {name: U1, N: 1000 kN}
    #= GIVEN tension N_t_Rd = 5670 kN
---
# Angles in tension, EN 1993-1-8 3.10.3: one, two and more bolts, either leg, a pair, no holes. Closed forms.
members:
  - id: ONE
    type: steel-member
    section: L 70x70x7
    steel: S235
    holes: {d_0: 18 mm, one_leg: {bolts: 1, e_2: 30 mm}}
    forces:
      - {name: U1, N: 90 kN}
    #= ONE tension = 1.063
    #= ONE tension = fail
  - id: TWO
    type: steel-member
    section: L 70x70x7
    steel: S235
    holes: {d_0: 18 mm, one_leg: {bolts: 2, p_1: 60 mm}}
    forces:
      - {name: U1, N: 90 kN}
    #= TWO tension N_u_Rd = 117.2 kN
  - id: CLOSE
    type: steel-member
    section: L 70x70x7
    steel: S235
    holes: {d_0: 18 mm, one_leg: {bolts: 4, p_1: 40 mm}}
    forces:
      - {name: U1, N: 90 kN}
    #= CLOSE tension N_u_Rd = 117.2 kN
  - id: FAR
    type: steel-member
    section: L 70x70x7
    steel: S235
    holes: {d_0: 18 mm, one_leg: {bolts: 3, p_1: 120 mm}, slip_resistant: true}
    forces:
      - {name: U1, N: 90 kN}
    #= FAR tension N_t_Rd = 164.1 kN
  - id: SHORT
    type: steel-member
    section: L 100x50x8
    steel: S235
    holes: {d_0: 18 mm, one_leg: {bolts: 3, p_1: 90 mm}}
    forces:
      - {name: U1, N: 90 kN}
    #= SHORT tension A_net = 5.989 cm2
  - id: LONG
    type: steel-member
    section: L 100x50x8
    steel: S235
    holes: {d_0: 18 mm, one_leg: {bolts: 3, p_1: 90 mm, leg: long}}
    forces:
      - {name: U1, N: 90 kN}
    #= LONG tension A_net = 9.989 cm2
  - id: PAIR
    type: steel-member
    section: 2L 100x50x8
    steel: S235
    holes: {d_0: 18 mm, one_leg: {bolts: 2, p_1: 90 mm}}
    forces:
      - {name: U1, N: 90 kN}
    #= PAIR tension N_u_Rd = 241.5 kN
  - id: PAIR1
    type: steel-member
    section: 2L 70x70x7/12
    steel: S235
    holes: {d_0: 18 mm, one_leg: {bolts: 1, e_2: 30 mm}}
    forces:
      - {name: U1, N: 90 kN}
    #= PAIR1 tension N_u_Rd = 169.3 kN
  - id: WELDED
    type: steel-member
    section: L 70x70x7
    steel: S235
    forces:
      - {name: U1, N: 90 kN}
    #= WELDED tension N_t_Rd = 220.9 kN
---
# Table 5.2 under one force: outstands, webs, tubes and angles on either side of each limit. Without a length, stability
# is not checked. Classes by hand.
members:
  - id: F1
    type: steel-member
    section: {flange: 190x10, web: 200x10, weld: 4 mm}
    steel: S235
    forces:
      - {name: U1, N: -100 kN}
    #= F1 compression class = 1
  - id: F2
    type: steel-member
    section: {flange: 210x10, web: 200x10, weld: 4 mm}
    steel: S235
    forces:
      - {name: U1, N: -100 kN}
    #= F2 compression class = 2
  - id: F3
    type: steel-member
    section: {flange: 290x10, web: 200x10, weld: 4 mm}
    steel: S235
    forces:
      - {name: U1, N: -100 kN}
    #= F3 compression class = 3
  - id: F4
    type: steel-member
    section: {flange: 310x10, web: 200x10, weld: 4 mm}
    steel: S235
    forces:
      - {name: U1, N: -100 kN}
    #= F4 compression class = 4
  - id: W1
    type: steel-member
    section: {flange: 150x12, web: 340x10, weld: 4 mm}
    steel: S235
    forces:
      - {name: U1, N: -100 kN}
    #= W1 compression class = 1
  - id: W2
    type: steel-member
    section: {flange: 150x12, web: 390x10, weld: 4 mm}
    steel: S235
    forces:
      - {name: U1, N: -100 kN}
    #= W2 compression class = 2
  - id: W3
    type: steel-member
    section: {flange: 150x12, web: 430x10, weld: 4 mm}
    steel: S235
    forces:
      - {name: U1, N: -100 kN}
    #= W3 compression class = 3
  - id: W4
    type: steel-member
    section: {flange: 150x12, web: 440x10, weld: 4 mm}
    steel: S235
    forces:
      - {name: U1, N: -100 kN}
    #= W4 compression class = 4
  - id: B1
    type: steel-member
    section: {flange: 150x12, web: 730x10, weld: 4 mm}
    steel: S235
    forces:
      - {name: U1, M_y: 100 kNm}
    #= B1 bending class = 1
  - id: B2
    type: steel-member
    section: {flange: 150x12, web: 840x10, weld: 4 mm}
    steel: S235
    forces:
      - {name: U1, M_y: 100 kNm}
    #= B2 bending class = 2
  - id: B3
    type: steel-member
    section: {flange: 150x12, web: 1250x10, weld: 4 mm}
    steel: S235
    forces:
      - {name: U1, M_y: 100 kNm}
    #= B3 bending class = 3
  - id: B4
    type: steel-member
    section: {flange: 150x12, web: 1260x10, weld: 4 mm}
    steel: S235
    forces:
      - {name: U1, M_y: 100 kNm}
    #= B4 bending class = 4
  - id: C1
    type: steel-member
    section: CHS 200x4
    steel: S235
    forces:
      - {name: U1, N: -100 kN}
    #= C1 compression class = 1
  - id: C2
    type: steel-member
    section: CHS 280x4
    steel: S235
    forces:
      - {name: U1, N: -100 kN}
    #= C2 compression class = 2
  - id: C3
    type: steel-member
    section: CHS 360x4
    steel: S235
    forces:
      - {name: U1, N: -100 kN}
    #= C3 compression class = 3
  - id: C4
    type: steel-member
    section: CHS 244.5x4
    steel: S355
    length: 3 m
    forces:
      - {name: U1, N: -100 kN, M_y: 5 kNm}
    #= C4 compression = not-checked
    #= C4 bending = not-checked
    #= C4 interaction = not-checked
    #= C4 flexural_buckling = not-checked
    #= C4 beam_column = not-checked
  - id: SHS
    type: steel-member
    section: SHS 180x5
    steel: S235
    forces:
      - {name: U1, N: -100 kN}
    #= SHS compression class = 1
    #= SHS stability = not-checked
    #= SHS = incomplete
  - id: L3
    type: steel-member
    section: L 70x70x7
    steel: S275
    forces:
      - {name: U1, N: -300 kN}
    #= L3 compression class = 3
    #= L3 compression = 1.161
    #= L3 compression = fail
  - id: L4
    type: steel-member
    section: L 120x120x8
    steel: S355
    forces:
      - {name: U1, N: -100 kN}
      - {name: U2, M_y: 1 kNm}
    #= L4 compression A_eff = 15.25 cm2
    #= L4 bending = not-checked
  - id: L4B
    type: steel-member
    section: L 100x100x8
    steel: S235
    forces:
      - {name: U1, N: -100 kN}
    #= L4B compression class = 4
    #= L4B compression A_eff = 15.51 cm2
  - id: PAIR4
    type: steel-member
    section: 2L 150x75x9
    steel: S355
    forces:
      - {name: U1, N: -100 kN}
    #= PAIR4 compression A_eff = 32.54 cm2
  - id: U
    type: steel-member
    section: UPN 200
    steel: S235
    forces:
      - {name: U1, N: -100 kN}
    #= U compression c_f = 55.00 mm
    #= U compression N_c_Rd = 756.7 kN
---
# Table 5.2 under compression with bending: the web of an IPE 600 in each class, and an unequal I in both senses.
# Independent computation.
members:
  - id: K1
    type: steel-member
    section: IPE 600
    steel: S355
    forces:
      - {name: U1, N: -300 kN, M_y: 500 kNm}
    #= K1 interaction alpha = 0.5685
    #= K1 interaction class = 1
  - id: K2
    type: steel-member
    section: IPE 600
    steel: S355
    forces:
      - {name: U1, N: -850 kN, M_y: 500 kNm}
    #= K2 interaction alpha = 0.6941
    #= K2 interaction class = 2
  - id: K3
    type: steel-member
    section: IPE 600
    steel: S355
    forces:
      - {name: U1, N: -1500 kN, M_y: 500 kNm}
    #= K3 interaction alpha = 0.8425
    #= K3 interaction class = 3
    #= K3 interaction psi = -0.1841
    #= K3 interaction = 0.7298
    #= K3 interaction = pass
  - id: K4
    type: steel-member
    section: IPE 600
    steel: S355
    forces:
      - {name: U1, N: -3000 kN, M_y: 100 kNm}
    #= K4 interaction alpha = 1.000
    #= K4 interaction class = 4
    #= K4 interaction = 0.6744
    #= K4 interaction = pass
  - id: SAG
    type: steel-member
    section: {top_flange: 300x20, bottom_flange: 200x15, web: 600x8, weld: 4 mm}
    steel: S235
    forces:
      - {name: U1, M_y: 600 kNm}
    #= SAG bending alpha = 0.1815
    #= SAG bending class = 1
    #= SAG bending M_c_Rd = 757.0 kNm
  - id: HOG
    type: steel-member
    section: {top_flange: 300x20, bottom_flange: 200x15, web: 600x8, weld: 4 mm}
    steel: S235
    forces:
      - {name: U1, M_y: -600 kNm}
    #= HOG bending psi = -0.6250
    #= HOG bending class = 3
    #= HOG bending M_c_Rd = 577.4 kNm
  - id: PRESSED
    type: steel-member
    section: {top_flange: 300x20, bottom_flange: 200x15, web: 600x8, weld: 4 mm}
    steel: S235
    forces:
      - {name: U1, N: -500 kN, M_y: 400 kNm}
    #= PRESSED interaction psi = -0.8891
    #= PRESSED interaction class = 1
    #= PRESSED interaction = 0.6826
    #= PRESSED interaction = pass
---
# Class 4, EN 1993-1-5 4.3 and 4.4: an unequal I with its centroid shift and in both senses, a web that is compressed
# throughout, bending about z, a box and a tube. Independent computation on rectangles.
members:
  - id: SHIFT
    type: steel-member
    section: {top_flange: 400x12, bottom_flange: 250x14, web: 900x6, weld: 4 mm}
    steel: S355
    forces:
      - {name: U1, N: -1500 kN}
    #= SHIFT compression A_eff = 89.09 cm2
    #= SHIFT compression e_N_y = 28.46 mm
    #= SHIFT interaction = 0.5065
    #= SHIFT interaction = pass
  - id: SAG
    type: steel-member
    section: {top_flange: 400x12, bottom_flange: 250x14, web: 900x6, weld: 4 mm}
    steel: S355
    forces:
      - {name: U1, N: -500 kN, M_y: 1100 kNm}
    #= SAG bending W_eff_y = 3924 cm3
    #= SAG interaction = 0.9579
    #= SAG interaction = pass
  - id: HOG
    type: steel-member
    section: {top_flange: 400x12, bottom_flange: 250x14, web: 900x6, weld: 4 mm}
    steel: S355
    forces:
      - {name: U1, M_y: -1400 kNm}
    #= HOG bending psi = -0.8235
    #= HOG bending = 1.057
    #= HOG bending = fail
  - id: SHALLOW
    type: steel-member
    section: {top_flange: 500x30, bottom_flange: 200x12, web: 900x5, weld: 4 mm}
    steel: S460
    forces:
      - {name: U1, M_y: 500 kNm}
    #= SHALLOW bending class = 3
    #= SHALLOW bending M_c_Rd = 1554 kNm
  - id: STEEP
    type: steel-member
    section: {top_flange: 300x20, bottom_flange: 250x16, web: 1200x5, weld: 4 mm}
    steel: S355
    forces:
      - {name: U1, M_y: 500 kNm}
    #= STEEP bending psi = -1.297
    #= STEEP bending W_eff_y = 6312 cm3
  - id: CAPPED
    type: steel-member
    section: {top_flange: 900x20, bottom_flange: 150x10, web: 400x6, weld: 4 mm}
    steel: S355
    forces:
      - {name: U1, M_y: 100 kNm}
    #= CAPPED bending psi = -3
    #= CAPPED bending W_eff_y = 903.8 cm3
  - id: UNIFORM
    type: steel-member
    section: {top_flange: 800x40, bottom_flange: 100x8, web: 300x4, weld: 3 mm}
    steel: S355
    forces:
      - {name: U1, M_y: -50 kNm}
    #= UNIFORM bending W_eff_y = 367.2 cm3
  - id: WEAK
    type: steel-member
    section: {flange: 400x10, web: 300x8, weld: 4 mm}
    steel: S355
    forces:
      - {name: U1, M_z: 50 kNm}
    #= WEAK bending k_sigma_f = 0.5600
    #= WEAK bending rho_f = 0.7533
    #= WEAK bending W_eff_z = 341.75 cm3
  - id: PULLED
    type: steel-member
    section: {flange: 400x10, web: 300x8, weld: 4 mm}
    steel: S355
    forces:
      - {name: U1, N: 500 kN, M_y: 200 kNm}
    #= PULLED interaction = 0.7117
    #= PULLED interaction = pass
  - id: BOX
    type: steel-member
    section: {flange: 500x8, web: 900x6, webs: 2, weld: 4 mm}
    steel: S355
    forces:
      - {name: U1, N: -1000 kN}
      - {name: U2, M_y: 900 kNm}
    #= BOX compression A_eff = 82.23 cm2
    #= BOX bending W_eff_y = 3494 cm3
    #= BOX flange_induced_buckling = 0.2806
  - id: TUBE
    type: steel-member
    section: CFSHS 200x200x4
    steel: S355
    forces:
      - {name: U1, N: -500 kN}
      - {name: U2, M_z: 40 kNm}
    #= TUBE compression A_eff = 24.05 cm2
    #= TUBE bending W_eff_z = 169.5 cm3
---
# Bending, 6.2.5: classes 1 and 3, the elastic option, the effective class 2 web, an angle, a flat, and holes in the
# flange. With holes, each flange is cut to the area that meets 6.2.5(4). Independent computation.
members:
  - id: PLASTIC
    type: steel-member
    section: IPE 300
    steel: S235
    forces:
      - {name: U1, M_y: [100 kNm, -150 kNm]}
    #= PLASTIC bending = 1.016
    #= PLASTIC bending = fail
  - id: ELASTIC
    type: steel-member
    section: IPE 300
    steel: S235
    resistance: elastic
    forces:
      - {name: U1, M_y: 100 kNm}
      - {name: U2, M_z: 10 kNm}
    #= ELASTIC bending@y M_c_Rd = 130.9 kNm
    #= ELASTIC bending@z M_c_Rd = 18.92 kNm
  - id: THIRD
    type: steel-member
    section: HEA 300
    steel: S355
    forces:
      - {name: U1, M_y: 400 kNm}
    #= THIRD bending M_c_Rd = 447.3 kNm
  - id: WEB
    type: steel-member
    section: {flange: 250x16, web: 800x8, weld: 4 mm}
    steel: S235
    effective_web: true
    forces:
      - {name: U1, M_y: 900 kNm}
    #= WEB bending M_c_Rd = 1008 kNm
  - id: ANGLE
    type: steel-member
    section: L 70x70x7
    steel: S235
    forces:
      - {name: U1, M_y: 1 kNm}
    #= ANGLE bending M_c_Rd = 1.595 kNm
  - id: FLAT
    type: steel-member
    section: 200x12
    steel: S235
    forces:
      - {name: U1, N: 200 kN, M_y: 10 kNm}
    #= FLAT interaction = 0.8865
    #= FLAT interaction = pass
  - id: SMALL
    type: steel-member
    section: HEB 200
    steel: S235
    holes: {d_0: 18 mm}
    forces:
      - {name: U1, M_y: 100 kNm}
    #= SMALL bending M_c_Rd = 151.0 kNm
  - id: LARGE
    type: steel-member
    section: IPE 300
    steel: S235
    holes: {d_0: 22 mm, count: 4, in_flange: 2}
    forces:
      - {name: U1, N: 200 kN, M_y: 80 kNm}
      - {name: U2, M_z: 5 kNm}
    #= LARGE bending@y M_c_Rd = 123.6 kNm
    #= LARGE bending@z W_net_z = 72.10 cm3
    #= LARGE interaction = 0.8210
    #= LARGE interaction = pass
  - id: NONE
    type: steel-member
    section: IPE 300
    steel: S235
    holes: {d_0: 22 mm, count: 2, in_flange: 0}
    forces:
      - {name: U1, M_y: 80 kNm}
    #= NONE bending M_c_Rd = 147.7 kNm
---
# Shear areas, 6.2.6(3), in both directions; angles and flats take 1.5 times the mean stress. Torsion is not checked.
# Closed forms.
members:
  - id: I
    type: steel-member
    section: IPE 300
    steel: S235
    forces:
      - {name: U1, V_z: 100 kN}
      - {name: U2, V_y: -20 kN}
    #= I shear@z = 0.2870
    #= I shear@z = pass
    #= I shear@y A_v = 32.10 cm2
  - id: U
    type: steel-member
    section: UPN 200
    steel: S235
    forces:
      - {name: U1, V_z: 100 kN}
      - {name: U2, V_y: -20 kN}
    #= U shear@z = 0.4273
    #= U shear@z = pass
    #= U shear@y A_v = 17.25 cm2
  - id: WELDED
    type: steel-member
    section: {flange: 200x12, web: 300x8, weld: 4 mm}
    steel: S235
    forces:
      - {name: U1, V_z: 100 kN}
      - {name: U2, V_y: -20 kN}
    #= WELDED shear@z = 0.2559
    #= WELDED shear@z = pass
    #= WELDED shear@y A_v = 48.00 cm2
  - id: BOX
    type: steel-member
    section: {flange: 200x12, web: 300x8, webs: 2, weld: 5 mm}
    steel: S235
    forces:
      - {name: U1, V_z: 100 kN}
      - {name: U2, V_y: -20 kN}
    #= BOX shear@z = 0.1280
    #= BOX shear@z = pass
    #= BOX shear@y A_v = 48.00 cm2
  - id: RHS
    type: steel-member
    section: RHS 200x100x8
    steel: S235
    forces:
      - {name: U1, V_z: 100 kN}
      - {name: U2, V_y: -20 kN}
    #= RHS shear@z = 0.2470
    #= RHS shear@z = pass
    #= RHS shear@y A_v = 14.92 cm2
  - id: L
    type: steel-member
    section: L 100x50x8
    steel: S235
    forces:
      - {name: U1, V_z: 100 kN}
      - {name: U2, V_y: -20 kN}
    #= L shear@z = 1.382
    #= L shear@z = fail
    #= L shear@y A_v = 2.667 cm2
  - id: PAIR
    type: steel-member
    section: 2L 100x50x8
    steel: S235
    forces:
      - {name: U1, V_z: 100 kN}
      - {name: U2, V_y: -20 kN}
    #= PAIR shear@z = 0.6910
    #= PAIR shear@z = pass
    #= PAIR shear@y A_v = 5.333 cm2
  - id: FLAT
    type: steel-member
    section: 100x12
    steel: S235
    forces:
      - {name: U1, V_z: 100 kN}
      - {name: U2, V_y: -20 kN}
    #= FLAT shear@z = 0.9213
    #= FLAT shear@z = pass
    #= FLAT shear@y A_v = 8.000 cm2
  - id: CHS
    type: steel-member
    section: CHS 168.3x5
    steel: S235
    forces:
      - {name: U1, V_z: 30 kN, V_y: 40 kN}
    #= CHS shear = 0.2257
    #= CHS shear = pass
  - id: SLOPE
    type: steel-member
    section: IPE 300
    steel: S235
    length: 2 m
    forces:
      - {name: U1, M_y: [40 kNm, -20 kNm], V_z: 5 kN}
    #= SLOPE shear V_Ed = 30.00 kN
  - id: TWIST
    type: steel-member
    section: IPE 300
    steel: S235
    forces:
      - {name: U1, T: 1 kNm}
    #= TWIST torsion = not-checked
---
# Axial force with bending, 6.2.9.1: I-sections about each axis and both, tubes, a box, a channel, and a force above the
# squash load. Independent computation.
members:
  - id: Y
    type: steel-member
    section: HEB 200
    steel: S235
    forces:
      - {name: U1, N: 600 kN, M_y: 120 kNm}
    #= Y interaction = 1.044
    #= Y interaction = fail
  - id: Z
    type: steel-member
    section: HEB 200
    steel: S235
    forces:
      - {name: U1, N: -900 kN, M_z: 50 kNm}
    #= Z interaction = 0.7849
    #= Z interaction = pass
  - id: ZLOW
    type: steel-member
    section: HEB 200
    steel: S235
    forces:
      - {name: U1, N: -200 kN, M_z: 50 kNm}
    #= ZLOW interaction = 0.6958
    #= ZLOW interaction = pass
  - id: BOTH
    type: steel-member
    section: HEB 200
    steel: S235
    forces:
      - {name: U1, N: -700 kN, M_y: 70 kNm, M_z: 30 kNm}
    #= BOTH interaction = 0.6428
    #= BOTH interaction = pass
  - id: NO_N
    type: steel-member
    section: HEB 200
    steel: S235
    forces:
      - {name: U1, M_y: 110 kNm, M_z: 40 kNm}
    #= NO_N interaction = 1.087
    #= NO_N interaction = fail
  - id: RHS
    type: steel-member
    section: RHS 200x100x8
    steel: S235
    forces:
      - {name: U1, N: -400 kN, M_y: 25 kNm, M_z: 15 kNm}
    #= RHS interaction = 0.4783
    #= RHS interaction = pass
  - id: RHSZ
    type: steel-member
    section: RHS 200x100x8
    steel: S235
    forces:
      - {name: U1, N: -500 kN, M_z: 15 kNm}
    #= RHSZ interaction = 0.6074
    #= RHSZ interaction = pass
  - id: RHSHIGH
    type: steel-member
    section: RHS 200x100x8
    steel: S235
    forces:
      - {name: U1, N: -900 kN, M_y: 5 kNm, M_z: 3 kNm}
    #= RHSHIGH interaction = 0.01108 | within 1 %
    #= RHSHIGH interaction = pass
  - id: BOX
    type: steel-member
    section: {flange: 200x12, web: 300x8, webs: 2, weld: 5 mm}
    steel: S235
    forces:
      - {name: U1, N: -900 kN, M_y: 100 kNm, M_z: 60 kNm}
    #= BOX interaction = 0.4392
    #= BOX interaction = pass
  - id: CHS
    type: steel-member
    section: CHS 168.3x5
    steel: S235
    forces:
      - {name: U1, N: -250 kN, M_y: 15 kNm, M_z: 12 kNm}
    #= CHS interaction = 0.6237
    #= CHS interaction = pass
  - id: SQUASH
    type: steel-member
    section: HEB 200
    steel: S235
    forces:
      - {name: U1, N: -2000 kN, M_y: 1 kNm}
    #= SQUASH interaction = 1.090
    #= SQUASH interaction = fail
  - id: MOSTLY_N
    type: steel-member
    section: HEB 200
    steel: S235
    forces:
      - {name: U1, N: -1500 kN, M_y: 1 kNm}
    #= MOSTLY_N interaction = 0.8175
    #= MOSTLY_N interaction = pass
  - id: U
    type: steel-member
    section: UPN 200
    steel: S235
    forces:
      - {name: U1, N: 200 kN, M_y: 30 kNm}
    #= U interaction = 0.8242
    #= U interaction = pass
  - id: THIRD
    type: steel-member
    section: HEA 300
    steel: S355
    forces:
      - {name: U1, N: -1000 kN, M_y: 200 kNm, M_z: 50 kNm}
    #= THIRD interaction = 1.032
    #= THIRD interaction = fail
---
# High shear, 6.2.8 and 6.2.10, for each kind of section. With an axial force the whole shear area is weakened.
# Independent computation.
members:
  - id: LOW
    type: steel-member
    section: IPE 300
    steel: S235
    forces:
      - {name: U1, M_y: 140 kNm, V_z: 170 kN}
    #= LOW interaction = absent
  - id: I
    type: steel-member
    section: IPE 300
    steel: S235
    forces:
      - {name: U1, M_y: 140 kNm, V_z: 300 kN}
    #= I interaction = 1.070
    #= I interaction = fail
  - id: N
    type: steel-member
    section: IPE 300
    steel: S235
    forces:
      - {name: U1, N: 900 kN, V_z: 300 kN}
    #= N interaction = 0.9475
    #= N interaction = pass
  - id: HOLES
    type: steel-member
    section: IPE 300
    steel: S235
    holes: {d_0: 22 mm, count: 4}
    forces:
      - {name: U1, N: 500 kN, V_z: 300 kN}
    #= HOLES interaction = 0.5784
    #= HOLES interaction = pass
  - id: SIDEWAYS
    type: steel-member
    section: IPE 300
    steel: S235
    forces:
      - {name: U1, M_z: 15 kNm, V_y: 330 kN}
    #= SIDEWAYS interaction = 0.6943
    #= SIDEWAYS interaction = pass
  - id: ALL
    type: steel-member
    section: IPE 300
    steel: S235
    forces:
      - {name: U1, M_z: 5 kNm, V_y: 450 kN}
    #= ALL interaction = fail
    #= ALL shear = fail
  - id: BIAXIAL
    type: steel-member
    section: IPE 300
    steel: S235
    forces:
      - {name: U1, M_y: 80 kNm, M_z: 8 kNm, V_z: 300 kN}
    #= BIAXIAL interaction = 0.7105
    #= BIAXIAL interaction = pass
  - id: WELDED
    type: steel-member
    section: {flange: 200x12, web: 300x8, weld: 4 mm}
    steel: S235
    forces:
      - {name: U1, N: -400 kN, M_y: 120 kNm, V_z: 330 kN}
    #= WELDED interaction M_N_Rd = 159.1 kNm
  - id: BOX
    type: steel-member
    section: {flange: 200x12, web: 300x8, webs: 2, weld: 5 mm}
    steel: S235
    forces:
      - {name: U1, M_y: 200 kNm, V_z: 650 kN}
    #= BOX interaction M_V_Rd = 223.3 kNm
  - id: RHS
    type: steel-member
    section: RHS 200x100x8
    steel: S235
    forces:
      - {name: U1, M_y: 50 kNm, V_z: 330 kN}
    #= RHS interaction M_V_Rd = 52.33 kNm
  - id: U
    type: steel-member
    section: UPN 200
    steel: S235
    forces:
      - {name: U1, M_y: 40 kNm, V_z: 190 kN}
    #= U interaction M_V_Rd = 43.07 kNm
  - id: MONO
    type: steel-member
    section: {top_flange: 250x16, bottom_flange: 150x16, web: 300x8, weld: 4 mm}
    steel: S235
    forces:
      - {name: U1, M_y: 150 kNm, V_z: 330 kN}
    #= MONO interaction M_V_Rd = 221.0 kNm
  - id: CHS
    type: steel-member
    section: CHS 168.3x5
    steel: S235
    forces:
      - {name: U1, M_y: 20 kNm, V_z: 170 kN}
    #= CHS interaction M_V_Rd = 22.39 kNm
  - id: THIRD
    type: steel-member
    section: HEA 300
    steel: S355
    forces:
      - {name: U1, M_y: 440 kNm, V_z: 755 kN}
    #= THIRD interaction M_V_Rd = 441.6 kNm
---
# The yield criterion, 6.2.1(5), at the neck of a welded I and a box, and the neck welds, EN 1993-1-8 4.5.3.3. Closed
# forms.
members:
  - id: I
    type: steel-member
    section: {flange: 200x12, web: 300x8, weld: 4 mm}
    steel: S235
    resistance: elastic
    forces:
      - {name: U1, N: 100 kN, M_y: 170 kNm, V_z: 230 kN}
    #= I yield_criterion tau_max = 99.00 MPa
    #= I yield_criterion = 1.045
    #= I yield_criterion = fail
    #= I neck_welds = 0.3840
    #= I neck_welds = pass
  - id: BOX
    type: steel-member
    section: {flange: 200x12, web: 300x8, webs: 2, weld: 5 mm}
    steel: S235
    resistance: elastic
    forces:
      - {name: U1, M_y: 80 kNm, M_z: 20 kNm, V_z: 200 kN}
    #= BOX yield_criterion sigma_red = 123.6 MPa
  - id: WELDS
    type: steel-member
    section: {top_flange: 300x30, bottom_flange: 200x30, web: 400x20, weld: 3 mm}
    steel: S355
    forces:
      - {name: U1, V_z: 900 kN}
    #= WELDS neck_welds = 1.282
    #= WELDS neck_welds = fail
---
# `auto` takes the lightest of a family: 650 kN needs 27.66 cm2, and 30 MN more than any has. Published areas: IPE 180
# 23.95, IPE 200 28.48 cm2.
members:
  - id: FOUND
    type: steel-member
    section: auto IPE
    steel: S235
    forces:
      - {name: U1, N: 650 kN}
    #= FOUND chosen section = IPE 200
  - id: NONE
    type: steel-member
    section: auto IPE
    steel: S235
    forces:
      - {name: U1, N: 30000 kN}
    #= NONE design = fail
---
# Biaxial bending of a slender tube. At its plastic resistance two walls are compressed throughout, so it is not of
# class 2; elastically ψ is near 0 and it is of class 3: 2 * 28 kNm / (199 cm3 * 235 MPa). Independent computation.
members:
  - id: M
    type: steel-member
    section: SHS 200x200x4
    steel: S235
    forces:
      - {name: U1, M_y: 28 kNm, M_z: 28 kNm}
    #= M interaction class = 3
    #= M interaction = 1.197
    #= M interaction = fail
---
# A round tube is weakened by the resultant shear, also where each component is below half of its resistance. Closed
# form.
members:
  - id: M
    type: steel-member
    section: CHS 168.3x5
    steel: S235
    forces:
      - {name: U1, M_y: 30 kNm, V_z: 108 kN, V_y: 108 kN}
    #= M interaction = 1.117
    #= M interaction = fail
---
# The corner welds of a box carry the shear flow of V_y too. Closed form.
members:
  - id: M
    type: steel-member
    section: {flange: 300x20, web: 400x20, webs: 2, weld: 3 mm}
    steel: S235
    forces:
      - {name: U1, V_y: 1500 kN}
    #= M neck_welds = 3.333
    #= M neck_welds = fail
---
# A flat or a round tube has no flange for the rule of 6.2.5(4), so its bending with holes is not checked.
members:
  - id: FLAT
    type: steel-member
    section: 200x12
    steel: S235
    holes: {d_0: 22 mm, count: 2}
    forces:
      - {name: U1, N: 100 kN, M_y: 5 kNm}
    #= FLAT bending = not-checked
    #= FLAT interaction = not-checked
  - id: CHS
    type: steel-member
    section: CHS 168.3x5
    steel: S235
    holes: {d_0: 22 mm, count: 2}
    forces:
      - {name: U1, M_y: 5 kNm}
    #= CHS bending = not-checked
---
# A bolt cannot lie outside its leg.
members:
  - id: M
    type: steel-member
    section: L 50x50x5
    steel: S235
    holes: {d_0: 18 mm, one_leg: {bolts: 1, e_2: 60 mm}}
    forces:
      - {name: U1, N: 110 kN}
    #! e_2
---
# A size that the family does not have.
members:
  - id: M
    type: steel-member
    section: IPE 275
    steel: S235
    forces:
      - {name: U1, N: 10 kN}
    #! the sizes are IPE 80
---
# A wall that is too thick.
members:
  - id: M
    type: steel-member
    section: CFSHS 40x40x8
    steel: S235
    forces:
      - {name: U1, N: 10 kN}
    #! does not suit its size
---
# `auto` without a family.
members:
  - id: M
    type: steel-member
    section: auto
    steel: S235
    forces:
      - {name: U1, N: 10 kN}
    #! needs a family of profiles
---
# An unknown grade.
members:
  - id: M
    type: steel-member
    section: IPE 200
    steel: S500
    forces:
      - {name: U1, N: 10 kN}
    #! is not a steel grade
---
# A plate beyond Table 3.1.
members:
  - id: M
    type: steel-member
    section: 200x90
    steel: S235
    forces:
      - {name: U1, N: 10 kN}
    #! Table 3.1 ends at 80 mm
---
# Too little ductility.
members:
  - id: M
    type: steel-member
    section: IPE 200
    steel: S235
    f_y: 350 MPa
    forces:
      - {name: U1, N: 10 kN}
    #! less than 1.1 times
---
# A flange that is too narrow for the web and its welds.
members:
  - id: M
    type: steel-member
    section: {flange: 18x10, web: 300x8, weld: 4 mm}
    steel: S235
    forces:
      - {name: U1, N: 10 kN}
    #! do not fit the flanges
---
# A box has equal flanges.
members:
  - id: M
    type: steel-member
    section: {top_flange: 300x16, bottom_flange: 200x16, web: 300x8, webs: 2, weld: 4 mm}
    steel: S235
    forces:
      - {name: U1, N: 10 kN}
    #! in a box
---
# Two ways to give the bottom flange.
members:
  - id: M
    type: steel-member
    section: {flange: 300x16, bottom_flange: 200x16, web: 300x8, weld: 4 mm}
    steel: S235
    forces:
      - {name: U1, N: 10 kN}
    #! beside `flange`
---
# Only an angle has legs.
members:
  - id: M
    type: steel-member
    section: IPE 200
    steel: S235
    holes: {d_0: 18 mm, one_leg: {bolts: 2, p_1: 60 mm}}
    forces:
      - {name: U1, N: 10 kN}
    #! `one_leg` is for angles
---
# A leg has one line of holes.
members:
  - id: M
    type: steel-member
    section: L 70x70x7
    steel: S235
    holes: {d_0: 18 mm, one_leg: {bolts: 2, p_1: 60 mm}, count: 2}
    forces:
      - {name: U1, N: 10 kN}
    #! beside `one_leg`
---
# The bolts of an angle in one leg, EN 1993-1-8 Table 3.3: p_1 >= 2.2 d_0, e_2 >= 1.2 d_0, and the hole clear of the
# root radius. With d_0 = 22 mm that needs 37.4 mm of the leg. Closed forms.
defaults: {steel: S235}
members:
  - id: ROOMY
    type: steel-member
    section: L 70x70x7
    holes: {d_0: 22 mm, one_leg: {bolts: 2, p_1: 49 mm}}
    forces: [{name: ULS, N: 20 kN}]
    #= ROOMY tension = pass
    #= ROOMY least_distances = pass
  - id: CLOSE
    type: steel-member
    section: L 70x70x7
    holes: {d_0: 22 mm, one_leg: {bolts: 2, p_1: 48 mm}}
    forces: [{name: ULS, N: 20 kN}]
    #= CLOSE tension = pass
    #= CLOSE least_distances = fail
    #= CLOSE least_distances = 1.008
  - id: NARROW
    type: steel-member
    section: L 40x40x4
    holes: {d_0: 22 mm, one_leg: {bolts: 3, p_1: 70 mm}}
    forces: [{name: ULS, N: 20 kN}]
    #= NARROW tension = pass
    #= NARROW least_distances = fail
    #= NARROW least_distances = 1.247
  - id: SHORT
    type: steel-member
    section: L 80x40x6
    holes: {d_0: 22 mm, one_leg: {bolts: 2, p_1: 70 mm}}
    forces: [{name: ULS, N: 20 kN}]
    #= SHORT tension = pass
    #= SHORT least_distances = fail
    #= SHORT least_distances = 1.385
  - id: LONG
    type: steel-member
    section: L 80x40x6
    holes: {d_0: 22 mm, one_leg: {bolts: 2, p_1: 70 mm, leg: long}}
    forces: [{name: ULS, N: 20 kN}]
    #= LONG tension = pass
    #= LONG least_distances = pass
  - id: PAIR
    type: steel-member
    section: 2L 80x40x6
    holes: {d_0: 22 mm, one_leg: {bolts: 2, p_1: 70 mm}}
    forces: [{name: ULS, N: 20 kN}]
    #= PAIR tension = pass
    #= PAIR least_distances = fail
    #= PAIR least_distances = 1.385
  - id: PAIR_LONG
    type: steel-member
    section: 2L 80x40x6
    holes: {d_0: 22 mm, one_leg: {bolts: 2, p_1: 70 mm, leg: long}}
    forces: [{name: ULS, N: 20 kN}]
    #= PAIR_LONG tension = pass
    #= PAIR_LONG least_distances = pass
  - id: TURNED
    type: steel-member
    section: 2L 40x80x6
    holes: {d_0: 22 mm, one_leg: {bolts: 2, p_1: 70 mm}}
    forces: [{name: ULS, N: 20 kN}]
    #= TURNED tension = pass
    #= TURNED least_distances = fail
    #= TURNED least_distances = 1.385
  - id: TURNED_LONG
    type: steel-member
    section: 2L 40x80x6
    holes: {d_0: 22 mm, one_leg: {bolts: 2, p_1: 70 mm, leg: long}}
    forces: [{name: ULS, N: 20 kN}]
    #= TURNED_LONG tension = pass
    #= TURNED_LONG least_distances = pass
  - id: ONE
    type: steel-member
    section: L 70x70x7
    holes: {d_0: 22 mm, one_leg: {bolts: 1, e_2: 27 mm}}
    forces: [{name: ULS, N: 20 kN}]
    #= ONE tension = pass
    #= ONE least_distances = pass
  - id: EDGE
    type: steel-member
    section: L 70x70x7
    holes: {d_0: 22 mm, one_leg: {bolts: 1, e_2: 26 mm}}
    forces: [{name: ULS, N: 20 kN}]
    #= EDGE tension = pass
    #= EDGE least_distances = fail
    #= EDGE least_distances = 1.015
---
# `auto L` passes over the angles whose leg has no room for the hole. Independent enumeration of the catalogue, with EN
# 1993-1-8 3.10.3 and Table 3.3.
defaults: {steel: S235, section: auto L}
members:
  - id: LIGHT
    type: steel-member
    holes: {d_0: 22 mm, one_leg: {bolts: 2, p_1: 70 mm}}
    forces: [{name: ULS, N: 10 kN}]
    #= LIGHT chosen section = L 50x50x4
    #= LIGHT = pass
  - id: LONG
    type: steel-member
    holes: {d_0: 22 mm, one_leg: {bolts: 2, p_1: 70 mm, leg: long}}
    forces: [{name: ULS, N: 10 kN}]
    #= LONG chosen section = L 50x30x5
    #= LONG = pass
  - id: STRONG
    type: steel-member
    holes: {d_0: 22 mm, one_leg: {bolts: 3, p_1: 70 mm}}
    forces: [{name: ULS, N: 150 kN}]
    #= STRONG chosen section = L 75x75x8
    #= STRONG = pass
  - id: ONE
    type: steel-member
    holes: {d_0: 22 mm, one_leg: {bolts: 1, e_2: 45 mm}}
    forces: [{name: ULS, N: 10 kN}]
    #= ONE chosen section = L 75x75x6
    #= ONE = pass
  - id: ONE_LONG
    type: steel-member
    holes: {d_0: 22 mm, one_leg: {bolts: 1, e_2: 40 mm, leg: long}}
    forces: [{name: ULS, N: 10 kN}]
    #= ONE_LONG chosen section = L 65x50x5
    #= ONE_LONG = pass
  - id: NONE
    type: steel-member
    holes: {d_0: 22 mm, one_leg: {bolts: 1, e_2: 25 mm}}
    forces: [{name: ULS, N: 10 kN}]
    #= NONE least_distances = fail
    #= NONE design = fail
---
# The flanges of a class 4 I under M_z take k_σ of EN 1993-1-5 Table 4.2 from their stress gradient; under N or M_y they
# keep 0.43. Independent computation, which sums the rectangles that remain.
defaults: {steel: S355}
members:
  - id: WIDE
    type: steel-member
    section: {flange: 500x10, web: 300x8, weld: 4 mm}
    forces: [{name: ULS, M_z: 100 kNm}]
    #= WIDE bending k_sigma_f = 0.5620
    #= WIDE bending rho_f = 0.6231
    #= WIDE bending W_eff_z = 414.7 cm3
    #= WIDE bending = 0.6793
    #= WIDE bending = pass
  - id: FAILS
    type: steel-member
    section: {flange: 500x10, web: 300x8, weld: 4 mm}
    forces: [{name: ULS, M_z: -170 kNm}]
    #= FAILS bending k_sigma_f = 0.5620
    #= FAILS bending rho_f = 0.6231
    #= FAILS bending W_eff_z = 414.7 cm3
    #= FAILS bending = 1.155
    #= FAILS bending = fail
  - id: WHOLE
    type: steel-member
    section: {flange: 270x10, web: 300x8, weld: 4 mm}
    forces: [{name: ULS, M_z: 50 kNm}]
    #= WHOLE bending k_sigma_f = 0.5553
    #= WHOLE bending rho_f = 1.000
    #= WHOLE bending W_eff_z = 243.1 cm3
    #= WHOLE bending = 0.5794
    #= WHOLE bending = pass
  - id: MONO
    type: steel-member
    section: {top_flange: 500x10, bottom_flange: 200x12, web: 300x8, weld: 4 mm}
    forces: [{name: ULS, M_z: 60 kNm}]
    #= MONO bending k_sigma_f_1 = 0.5620
    #= MONO bending rho_f_1 = 0.6231
    #= MONO bending k_sigma_f_2 = 0.5504
    #= MONO bending rho_f_2 = 1.000
    #= MONO bending W_eff_z = 257.5 cm3
    #= MONO bending = 0.6565
    #= MONO bending = pass
  - id: MONO_BOTH
    type: steel-member
    section: {top_flange: 360x10, bottom_flange: 480x12, web: 300x8, weld: 4 mm}
    forces: [{name: ULS, M_z: -160 kNm}]
    #= MONO_BOTH bending k_sigma_f_1 = 0.5589
    #= MONO_BOTH bending rho_f_1 = 0.8208
    #= MONO_BOTH bending k_sigma_f_2 = 0.5617
    #= MONO_BOTH bending rho_f_2 = 0.7491
    #= MONO_BOTH bending W_eff_z = 412.3 cm3
    #= MONO_BOTH bending = 1.093
    #= MONO_BOTH bending = fail
  - id: PRESSED
    type: steel-member
    section: {flange: 500x10, web: 300x8, weld: 4 mm}
    forces: [{name: ULS, N: -500 kN}]
    #= PRESSED compression rho_f = 0.5557
  - id: STRONG
    type: steel-member
    section: {flange: 500x10, web: 300x8, weld: 4 mm}
    forces: [{name: ULS, M_y: 100 kNm}]
    #= STRONG bending rho_f = 0.5557
---
# A hole of 26 mm needs a flat of 1.7 d_0 = 44.2 mm. That of L 50x50x5 is 50 - 5 - 7 = 38 mm, and that of L 70x70x7 54 mm.
defaults: {steel: S235}
members:
  - {id: A, type: steel-member, section: L 50x50x5, holes: {d_0: 26 mm}, forces: [{name: U, N: 10 kN}]}
    #= A least_distances = 1.163
  - {id: B, type: steel-member, section: L 70x70x7, holes: {d_0: 26 mm}, forces: [{name: U, N: 10 kN}]}
    #= B = pass
---
# Two holes of 22 mm need 2 · 1.2 d_0 + 2.4 d_0 = 105.6 mm of a flat, by EN 1993-1-8 Table 3.3.
defaults: {steel: S235}
members:
  - {id: A, type: steel-member, section: 100x10, holes: {d_0: 22 mm, count: 2}, forces: [{name: U, N: 5 kN}]}
    #= A least_distances = 1.056
  - {id: B, type: steel-member, section: 110x10, holes: {d_0: 22 mm, count: 2}, forces: [{name: U, N: 5 kN}]}
    #= B = pass
